import { html, nothing, type TemplateResult } from 'lit';
import type { Choice } from '../types.js';

/** What a line of the list shows. */
export function PickerOption({ option }: { option: Choice }): TemplateResult {
  return html`<span class="text">${option.label}</span>
    ${option.path ? html`<span class="path">${option.path}</span>` : nothing}`;
}
