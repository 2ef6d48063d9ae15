// The components that hold other fields, show something, or act.
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { parseHtml } from '../../../src/dom/create.js';
import { webUrl } from '../../../src/dom/urls.js';
import type { ButtonProps } from '../../../src/injector/button.js';
import '../../../src/injector/button.js';
import { withContext } from '../../../src/injector/context.js';
import { registry } from '../../../src/injector/registry.js';
import type { FieldProps } from '../types.js';

/** The server's own markup, trusted as a panel's is. Its scripts do not run. */
const markupView = ({ value }: FieldProps): TemplateResult =>
  html`<div class="literal">${guard([value], () => parseHtml(String(value ?? '')))}</div>`;

function group({ title, data, content }: FieldProps, kind: string): TemplateResult {
  const legend = data?.legend ?? (kind === 'row' ? title : undefined);
  return legend
    ? html`<fieldset class="field">
        <legend>${legend}</legend>
        <div class=${kind}>${content}</div>
      </fieldset>`
    : html`<div class=${kind}>${content}</div>`;
}

function Tabs({ children = [], content }: FieldProps): TemplateResult {
  return html`<cms-tabs>
    <ul ?hidden=${children.length < 2}>
      ${children.map(({ id, name, title }) => html`<li><a href="#${id ?? name}">${title ?? name}</a></li>`)}
    </ul>
    ${content}
  </cms-tabs>`;
}

function FormAction({ name, title, disabled, onClick, isBusy, isPrimary }: FieldProps): unknown {
  const kind = isPrimary ? 'plain primary' : /delete|archive/i.test(name) ? 'plain danger' : 'plain';
  const props = { name, label: String(title ?? name), kind, disabled, onClick, isBusy };
  return withContext((context) => registry.getComponent<ButtonProps>('Button', context)(props));
}

export const structures = {
  LiteralField: markupView,
  HtmlReadonlyField: (props: FieldProps) =>
    html`<div class="field"><span class="caption">${props.title}</span>${markupView(props)}</div>`,
  HeaderField: ({ title, data }: FieldProps) =>
    html`<div class="heading" role="heading" aria-level=${Math.max(2, Number(data?.headingLevel) || 2)}>
      ${data?.title ?? title}
    </div>`,
  LabelField: ({ title, data }: FieldProps) => html`<span class="caption">${data?.title ?? title}</span>`,
  PreviewImageField: ({ data }: FieldProps) =>
    data?.preview && webUrl(data.preview)
      ? html`<img class="preview" src=${data.preview} alt="" />`
      : nothing,
  CompositeField: (props: FieldProps) => group(props, 'column'),
  FieldGroup: (props: FieldProps) => group(props, 'row'),
  TabItem: ({ id, content }: FieldProps) => html`<div id=${id} class="column">${content}</div>`,
  PopoverField: ({ data, content }: FieldProps) =>
    html`<cms-action-menu placement="top" label=${data?.buttonTooltip ?? nothing}
      >${content}</cms-action-menu
    >`,
  Tabs,
  FormAction,
};
