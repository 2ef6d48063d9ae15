import { html } from 'hono/html';
import type { Markup } from './markup.js';

/** Messages by field name. */
export type Errors = Record<string, string>;

/** Renders the fields of one form, with what the editor typed and what was wrong with it. */
export class Fields {
  constructor(
    private readonly formId: string,
    private readonly values: Record<string, string>,
    private readonly errors: Errors,
  ) {}

  idOf(name: string): string {
    return `${this.formId}_${name}`;
  }

  holder(name: string, label: string, control: Markup, help = ''): Markup {
    const id = this.idOf(name);
    const error = this.errors[name];
    return html`<div id="${id}_Holder" class="form-group field">
      <label for="${id}" class="form__field-label">${label}</label>
      <div class="form__field-holder">
        ${control} ${error && html`<p class="alert validation" role="alert" id="message-${id}">${error}</p>`}
        ${help && html`<p class="form__field-description">${help}</p>`}
      </div>
    </div>`;
  }

  text(name: string, label: string, help?: string, type = 'text'): Markup {
    const input = html`<input
      type="${type}"
      class="text"
      name="${name}"
      id="${this.idOf(name)}"
      value="${this.values[name]}"
    />`;
    return this.holder(name, label, input, help);
  }

  richText(name: string, label: string): Markup {
    // A parser drops the first line break in a textarea.
    // prettier-ignore
    const area = html`<textarea class="textarea" name="${name}" id="${this.idOf(name)}" rows="10">${'\n'}${this.values[name]}</textarea>`;
    return this.holder(
      name,
      label,
      html`<cms-html-editor
        pages-url="admin/pages/treeview"
        browse-url="admin/files/list"
        upload-url="admin/files/upload"
        embed-url="admin/pages/embed"
        >${area}</cms-html-editor
      >`,
    );
  }

  select(name: string, label: string, options: [value: string, label: string][]): Markup {
    const select = html`<select class="dropdown" name="${name}" id="${this.idOf(name)}">
      ${options.map(([value, text]) => html`<option value="${value}" ${value === this.values[name] && 'selected'}>${text}</option>`)}
    </select>`;
    return this.holder(name, label, select);
  }

  checkbox(name: string, label: string): Markup {
    return html`<div class="form-group field checkbox">
      <label
        ><input type="checkbox" name="${name}" value="1" ${this.values[name] && 'checked'} /> ${label}</label
      >
    </div>`;
  }
}

export function tokenInput(token: string): Markup {
  return html`<input type="hidden" name="SecurityID" value="${token}" />`;
}

/** An error for each value that is longer than its limit. */
export function lengthErrors(values: Record<string, string>, limits: Record<string, number>): Errors {
  const exceeded = Object.entries(limits).filter(([name, limit]) => values[name]!.length > limit);
  return Object.fromEntries(exceeded.map(([name, limit]) => [name, `Use at most ${limit} characters.`]));
}
