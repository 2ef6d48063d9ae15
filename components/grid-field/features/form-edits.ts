import { create } from '../../../src/dom/create.js';
import { all } from '../../../src/dom/query.js';
import { readList } from '../../../src/element/warn.js';
import type { Grid } from '../types.js';
import { isNumeric } from './cell-input.js';

/** A draft may hold what was no number yet. That shows as it was typed. */
function numberIn(text: string): number | string | null {
  if (!text) return null;
  return Number.isNaN(Number(text)) ? text : Number(text);
}

/**
 * The edits and moves of a grid with no `action-url`, as hidden inputs that the enclosing form posts. A restored
 * draft or a refused save writes those inputs too, and the rows follow them.
 */
export class FormEdits {
  /** The values that the rows show already, by input name. */
  private readonly shown = new Map<string, string>();

  constructor(private readonly host: Grid) {
    host.addEventListener('change', ({ target }) => (target as Node).parentNode === host && this.follow());
  }

  private get inputs(): HTMLInputElement[] {
    const { host } = this;
    return all<HTMLInputElement>(host, ':scope > input[type=hidden]').filter(({ name }) =>
      name.startsWith(`${host.name}[`),
    );
  }

  /** Has the form post `value` as `<grid name><key>`. */
  put(key: string, value: string): void {
    const { host } = this;
    if (!host.name) return;
    const name = host.name + key;
    const input =
      this.inputs.find((each) => each.name === name) ??
      host.appendChild(create('input', { type: 'hidden', name }));
    this.shown.set(name, (input.value = value));
    input.dispatchEvent(new Event('change', { bubbles: true }));
  }

  follow(): void {
    const { source } = this.host;
    // A script may be yet to give it its rows.
    if (!source?.local || !(source.total || source.query.search)) return;
    const news = this.inputs.filter(({ name, value }) => this.shown.get(name) !== value);
    if (!news.length) return;
    for (const { name, value } of news) this.shown.set(name, value);
    this.host.changeRows(() => news.forEach((input) => this.show(input)));
    void source.load();
  }

  private show({ name, value }: HTMLInputElement): void {
    const { host } = this;
    const { local, columns } = host.source!;
    const key = name.slice(host.name.length);
    if (key === '[order]') return local!.arrange(readList(host, name, value).map(String));
    const column = columns.find((each) => key.endsWith(`][${each.name}]`));
    if (!column) return;
    const id = key.slice(1, -`][${column.name}]`.length);
    local!.setValue(id, column.name, isNumeric(column) ? numberIn(value) : value);
  }
}
