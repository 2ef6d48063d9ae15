// What surrounds the control of a field.
import { html, nothing, type TemplateResult } from 'lit';
import { textOfNotice } from '../schema/schema.js';
import type { FieldProps } from '../types.js';

export const describedBy = ({ id }: FieldProps): string => `${id}-notes`;
export const invalid = ({ message }: FieldProps): unknown => (message ? 'true' : nothing);

export function notes({ id, message, description, rightTitle }: FieldProps): TemplateResult {
  const hint = textOfNotice(description ?? rightTitle);
  return html`<div id="${id}-notes">
    ${message ? html`<p class="error-text">${message}</p>` : nothing}
    ${hint ? html`<p class="hint">${hint}</p>` : nothing}
  </div>`;
}

export function holder(props: FieldProps, control: TemplateResult): TemplateResult {
  return html`<div class="field">
    <label for=${props.id}>${props.title ?? props.name}</label>${control}${notes(props)}
  </div>`;
}
