import { create } from '../../../src/dom/create.js';
import { keyOf } from '../../../src/dom/keys.js';
import { activeElementNear, closestTo, textOf } from '../../../src/dom/query.js';
import { emit, notify } from '../../../src/events/bus.js';
import type { FieldValues } from '../../../src/forms/field-values.js';
import { t } from '../../../src/translations/translate.js';
import { titleOfColumn } from '../../../src/values/columns.js';
import { cellsByColumn } from '../cell-grid.js';
import { rowSelector, shownRows, titleOf } from '../table-parts.js';
import type { Grid, GridColumn } from '../types.js';
import { editorFor, valueOf, type CellInput } from './cell-input.js';
import type { Writes } from './writes.js';

/** An open editor. It outlives the redrawing of its row, until its value is stored or given up. */
interface Edit extends CellInput {
  id: string;
  before: string;
  isSaving?: boolean;
  /** The value that the server refused. Leaving the cell does not send it again. */
  refused?: string;
}

const openerClass = 'cms-grid-edit';

const cellKey = (column: GridColumn, id: string): string => `${column.name} ${id}`;

/** Edits cells in place. Enter or leaving the cell stores the value, and Escape gives it up. */
export class Editing {
  private readonly edits = new Map<string, Edit>();
  private heir?: Editing;

  constructor(
    private readonly host: Grid,
    private readonly writes: Writes,
  ) {
    host.addEventListener('click', (event) => this.open(event));
    host.addEventListener('keydown', (event) => this.onKey(event));
    host.addEventListener('focusout', ({ target }) => {
      const edit = this.editOf(target);
      // A row that is being redrawn has its editor back, and focused, by then.
      if (edit)
        setTimeout(
          () =>
            activeElementNear(host) === edit.input || edit.refused === edit.input.value || this.commit(edit),
        );
    });
  }

  /** Whether a value has been typed that is not stored yet. */
  get isPending(): boolean {
    return this.changed.length > 0;
  }

  /** What is typed into open cells, under the names that a form would post it by. */
  get openCells(): FieldValues {
    const fields: FieldValues = new Map();
    for (const edit of this.host.name ? this.changed : []) {
      const values = [String(valueOf(edit) ?? edit.input.value)];
      fields.set(`${this.host.name}[${edit.id}][${edit.column.name}]`, { values, isOpen: true });
    }
    return fields;
  }

  private get changed(): Edit[] {
    return [...this.edits.values()].filter(({ input, before }) => input.value !== before);
  }

  /** The one that has the edits now. The form may be replaced while a value is on its way to the server. */
  private get owner(): Editing {
    return this.heir?.owner ?? this;
  }

  /** The function that this returns moves the open editors to another grid, with the focus and the caret. */
  noteOpenCells(): (heir: Editing) => void {
    const focused = this.editOf(activeElementNear(this.host))?.input;
    return (heir) => {
      this.heir = heir;
      this.edits.forEach((edit, key) => heir.edits.set(key, edit));
      this.edits.clear();
      // Until its row has come, an editor stands by itself, so that no key is lost.
      heir.host.changeRows(() => heir.edits.forEach(({ input }) => heir.host.prepend(input)));
      focused?.focus({ preventScroll: true });
    };
  }

  /** A tap on Save comes before the cell has noticed that it is left. Returns whether every value could be taken. */
  commitAll(): boolean {
    const edits = this.changed;
    edits.forEach((edit) => void this.commit(edit));
    return edits.every((edit) => valueOf(edit) !== undefined);
  }

  dress(table: HTMLTableElement, columns: GridColumn[]): void {
    if (!columns.some(({ editable }) => editable)) return;
    for (const row of shownRows(table)) {
      const title = titleOf(row);
      cellsByColumn(row).forEach((cell, index, cells) => {
        const isEditable = columns[index]?.editable && cell !== cells[index - 1];
        if (isEditable) this.dressCell(cell, row.dataset.id!, columns[index]!, title);
      });
    }
  }

  private dressCell(cell: HTMLElement, id: string, column: GridColumn, title: string): void {
    const hint = t('gridEdit', { column: titleOfColumn(column), title });
    const opener =
      cell.querySelector<HTMLElement>(`.${openerClass}`) ??
      cell.appendChild(
        create('button', { type: 'button', class: openerClass, title: hint }, ...cell.childNodes),
      );
    const edit = this.edits.get(cellKey(column, id));
    const stale = cell.querySelector('.cms-grid-editor');
    opener.hidden = Boolean(edit);
    if (stale !== edit?.input) stale?.remove();
    if (edit && edit.input.parentNode !== cell) cell.append(Object.assign(edit.input, { ariaLabel: hint }));
  }

  private editOf(target: EventTarget | null): Edit | undefined {
    return [...this.edits.values()].find(({ input }) => input === target);
  }

  private open(event: MouseEvent): void {
    const isOnBlank = (event.target as Element).matches(
      `tr:not(.cms-opens) > :has(> .${openerClass}:not([hidden]))`,
    );
    const cell = closestTo(event, isOnBlank ? 'td' : `.${openerClass}`)?.closest('td');
    const row = cell?.closest<HTMLTableRowElement>(rowSelector);
    const column = row && this.host.source!.columns[cellsByColumn(row).indexOf(cell!)];
    if (!column) return;
    const id = row.dataset.id!;
    const input = editorFor(column, cell!.dataset.value ?? textOf(cell));
    this.edits.set(cellKey(column, id), { id, column, input, before: input.value });
    this.host.changeRows(() => {});
    input.focus();
    if (input instanceof HTMLInputElement) input.select();
  }

  private onKey(event: KeyboardEvent): void {
    const edit = this.editOf(event.target);
    if (!edit || (keyOf(event) !== 'Enter' && keyOf(event) !== 'Escape')) return;
    event.preventDefault();
    if (keyOf(event) === 'Enter') void this.commit(edit);
    else this.close(edit);
  }

  private close({ id, column, input }: Edit): void {
    const opener =
      activeElementNear(input) === input
        ? input.parentElement!.querySelector<HTMLElement>(`:scope > .${openerClass}`)
        : null;
    this.edits.delete(cellKey(column, id));
    this.host.changeRows(() => input.remove());
    opener?.focus();
    // A form counts an open cell, and may have no other way to hear that this one is stored.
    if (this.host.closest('form')) emit('cms.form-check');
  }

  private async commit(edit: Edit): Promise<void> {
    const { host } = this;
    const { id, column, input } = edit;
    const { value } = input;
    if (edit.isSaving || !this.editOf(input)) return;
    if (value === edit.before && !input.validity.badInput) return this.close(edit);
    const title = titleOfColumn(column);
    const typed = valueOf(edit);
    if (typed === undefined) return this.refuse(edit, t('gridEditInvalid', { column: title }));
    if (!host.announce({ action: 'edit', title, id })) return this.close(edit);
    edit.isSaving = input.toggleAttribute('data-saving', true);
    try {
      if (host.actionUrl || !host.source!.local)
        await this.writes.post(
          'edit',
          { id, column: column.name, value: String(typed ?? '') },
          { quiet: true },
        );
      else this.writes.inForm.put(`[${id}][${column.name}]`, String(typed ?? ''));
      await this.owner.showStored(edit, value, typed);
    } catch (error) {
      this.refuse(edit, t('formNotSaved', { reason: (error as Error).message }));
    } finally {
      edit.isSaving = input.toggleAttribute('data-saving', false);
    }
  }

  private async showStored(edit: Edit, entered: string, value: unknown): Promise<void> {
    const { host } = this;
    const { id, column, input } = edit;
    host.changeRows(() => host.source!.local?.setValue(id, column.name, value));
    Object.assign(edit, { before: entered, refused: undefined });
    Object.assign(input, { ariaInvalid: null, title: '' });
    await host.source!.load();
    const { owner } = this;
    // The editor may have typed on meanwhile.
    if (input.value === entered) owner.close(edit);
    owner.host.emitCmsEvent('cms.grid-edited', { name: host.name, id, column: column.name, value });
  }

  private refuse(edit: Edit, message: string): void {
    edit.refused = edit.input.value;
    // The toast goes, and the cell still has to say why.
    Object.assign(edit.input, { ariaInvalid: 'true', title: message });
    notify(message, 'error');
  }
}
