import { html, nothing, type TemplateResult } from 'lit';
import { icon, type IconName } from '../theme/icons.js';
import { renderComponent } from './components.js';
import { contextAt } from './context.js';
import { registry } from './registry.js';

export interface ButtonProps {
  label: string;
  onClick(event: MouseEvent): unknown;
  icon?: IconName;
  /** `plain`, `plain primary`, `plain danger` or `link`. */
  kind?: string;
  type?: 'button' | 'submit';
  name?: string;
  disabled?: boolean;
  isBusy?: boolean;
}

function Button({ label, onClick, icon: name, kind = 'plain', ...rest }: ButtonProps): TemplateResult {
  return html`<button
    class=${kind}
    type=${rest.type ?? 'button'}
    name=${rest.name ?? nothing}
    title=${name ? label : nothing}
    aria-disabled=${rest.isBusy ? 'true' : nothing}
    ?disabled=${rest.disabled}
    @click=${onClick}
  >
    ${name ? icon(name) : nothing}<span class="label">${label}</span>
  </button>`;
}

if (!registry.has('Button')) registry.register('Button', Button);

/** A button with a label, in the shadow root of `host`. */
export const buttonIn = (host: Element, props: ButtonProps, ...context: string[]): unknown =>
  renderComponent(host, 'Button', contextAt(host, ...context), props);
