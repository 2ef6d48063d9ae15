import { html, nothing, type TemplateResult } from 'lit';
import { create } from '../../../src/dom/create.js';
import { keyOf } from '../../../src/dom/keys.js';
import { all, closestTo } from '../../../src/dom/query.js';
import { t } from '../../../src/translations/translate.js';
import { prefer, preferencesOf, type Preferences } from '../preferences.js';
import { adjustSpan, cellsByColumn, ownSpanOf } from '../cell-grid.js';
import { headerCellsOf, rowSelector } from '../table-parts.js';
import type { Grid, GridColumn } from '../types.js';

const handleSelector = '.cms-grid-resize';
/** How Django, Rails and Bootstrap mark a value that the server has refused. */
const errorSelector = '[aria-invalid=true], .errorlist, .field_with_errors, .is-invalid';
const [narrowest, widest, step] = [48, 1200, 16];

/** A cell that spans columns shrinks to those that are left, and goes with the last of them. */
function hideCells(row: HTMLTableRowElement, hidden: boolean[]): void {
  const cells = cellsByColumn(row);
  // A note or a pager need not follow the columns.
  if (!row.matches(rowSelector) && (cells.length !== hidden.length || cells[0] === cells.at(-1))) return;
  cells.forEach((cell, index) => {
    if (cell === cells[index - 1]) return;
    const span = ownSpanOf(cell);
    const lost = hidden.slice(index, index + span).filter(Boolean).length;
    cell.hidden = lost === span;
    adjustSpan(cell, 'hidden', cell.hidden ? 0 : -lost);
  });
}

/** Lets the editor hide and resize columns, and remembers that. */
export class ColumnLayout {
  /** The columns that show although the editor has hidden them, because something in them needs correcting. */
  private readonly faulty = new Set<string>();

  constructor(private readonly host: Grid) {
    host.addEventListener('pointerdown', (event) => this.drag(event));
    // The browser cannot point at an input that is hidden, and would refuse the form without a word.
    host.addEventListener('invalid', ({ target }) => this.reveal(target as Element), { capture: true });
    host.addEventListener('keydown', (event) => this.onKey(event));
    host.addEventListener('focusin', (event) => this.describe(closestTo(event, handleSelector)));
    host.addEventListener(
      'dblclick',
      (event) => closestTo(event, handleSelector) && this.change({ widths: {} }),
    );
  }

  /** Those with a heading that are showing. */
  get visibleColumns(): GridColumn[] {
    return this.host.source!.columns.filter(({ name, title }) => title && !this.isHidden(name));
  }

  dress(table: HTMLTableElement, columns: GridColumn[]): void {
    if (!this.host.adjustable) return;
    for (const error of all(table, errorSelector)) this.keepShowing(error, columns);
    const hidden = columns.map(({ name }) => this.isHidden(name));
    for (const row of all<HTMLTableRowElement>(table, ':scope > * > tr:not([data-off-page])'))
      hideCells(row, hidden);
    const widths = preferencesOf(this.host).widths ?? {};
    table.classList.toggle('cms-grid-resized', Object.keys(widths).length > 0);
    headerCellsOf(table).forEach((cell, index, cells) => {
      if (cell === cells[index - 1]) return;
      const { name = '', title, width: given } = columns[index] ?? {};
      const width = Number(widths[name]) || given;
      cell.dataset.ownWidth ??= cell.style.width;
      cell.style.width = width ? `${width}px` : cell.dataset.ownWidth;
      if (!title || cell.querySelector(handleSelector)) return;
      // The handle would otherwise be read out with every cell of the column.
      cell.ariaLabel = title;
      const attributes = {
        role: 'separator',
        tabindex: '0',
        'aria-orientation': 'vertical',
        'aria-label': t('gridResize', { column: title }),
      };
      const range = {
        'aria-valuemin': String(narrowest),
        'aria-valuemax': String(widest),
        'aria-valuenow': String(width ?? narrowest),
      };
      cell.append(create('span', { class: handleSelector.slice(1), ...attributes, ...range }));
    });
  }

  render(): TemplateResult | typeof nothing {
    if (!this.host.adjustable) return nothing;
    const isLast = this.visibleColumns.length === 1;
    const entry = ({ name, title }: GridColumn): TemplateResult =>
      html`<button
        aria-checked=${!this.isHidden(name)}
        aria-disabled=${isLast && !this.isHidden(name)}
        @click=${() => this.toggle(name)}
      >
        ${title}
      </button>`;
    return html`<cms-action-menu keep-menu label=${t('gridColumns')} .icon=${'table'}
      >${this.host.source!.columns.filter(({ title }) => title).map(entry)}</cms-action-menu
    >`;
  }

  private isHidden(name: string | undefined): boolean {
    return this.host.adjustable && preferencesOf(this.host).hidden.includes(name!) && !this.faulty.has(name!);
  }

  private keepShowing(fault: Element, columns: GridColumn[]): void {
    const row = fault.closest<HTMLTableRowElement>(rowSelector) ?? undefined;
    const column = columns[cellsByColumn(row).findIndex((cell) => cell.contains(fault))];
    if (column) this.faulty.add(column.name);
  }

  private reveal(input: Element): void {
    if (input.closest('td[hidden], th[hidden]'))
      this.host.changeRows(() => this.keepShowing(input, this.host.source!.columns));
  }

  private change(changes: Partial<Preferences>): void {
    this.host.changeRows(() => prefer(this.host, changes));
  }

  private toggle(name: string): void {
    const others = preferencesOf(this.host).hidden.filter((other) => other !== name);
    const hidden = this.isHidden(name) ? others : [...others, name];
    this.faulty.delete(name);
    this.change({ hidden });
  }

  private describe(handle: HTMLElement | null): void {
    if (handle) handle.ariaValueNow = String(handle.parentElement!.offsetWidth);
  }

  /** The other columns are pinned to the widths they have, so that only this one moves. */
  private resize(handle: HTMLElement, width: number): void {
    const { table, columns } = this.host.source!;
    const widths = { ...preferencesOf(this.host).widths };
    headerCellsOf(table).forEach((cell, index) => {
      const name = columns[index]?.name ?? '';
      if (cell === handle.parentElement)
        widths[name] = Math.round(Math.max(narrowest, Math.min(widest, width)));
      else if (cell.offsetWidth && name) widths[name] ??= cell.offsetWidth;
    });
    this.change({ widths });
    this.describe(handle);
  }

  private onKey(event: KeyboardEvent): void {
    const handle = closestTo(event, handleSelector);
    const direction = { ArrowRight: 1, ArrowLeft: -1 }[keyOf(event)];
    if (!handle || !direction) return;
    event.preventDefault();
    this.resize(
      handle,
      handle.parentElement!.offsetWidth + direction * (handle.matches(':dir(rtl)') ? -step : step),
    );
  }

  private drag(start: PointerEvent): void {
    const handle = closestTo(start, handleSelector);
    if (!handle) return;
    start.preventDefault();
    const [width, direction] = [handle.parentElement!.offsetWidth, handle.matches(':dir(rtl)') ? -1 : 1];
    handle.setPointerCapture(start.pointerId);
    handle.onpointermove = ({ clientX }) =>
      this.resize(handle, width + (clientX - start.clientX) * direction);
    handle.onlostpointercapture = () => (handle.onpointermove = null);
  }
}
