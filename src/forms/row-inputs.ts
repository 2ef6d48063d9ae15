// The inputs in the rows of a server's grid, which come and go with its pages.
import { create } from '../dom/create.js';
import { isAsRendered } from './control-values.js';
import type { Control } from './entries.js';

/** The name of the grid, and the id of the row. */
export type RowKey = [grid: string, id: string];

/** A refused save may send an edit back as if it were stored, so such an input is marked. */
export const isEdited = (control: Control): boolean => 'unsaved' in control.dataset || !isAsRendered(control);

export function rowKeyOf(control: Control): RowKey | undefined {
  const id = control.dataset.parked ?? control.closest<HTMLElement>('.grid-field tr')?.dataset.id;
  const grid = control.closest('cms-grid-field')?.querySelector<HTMLElement>('.grid-field')?.dataset.name;
  return id === undefined || grid === undefined ? undefined : [grid, id];
}

/** Keeps the edit of a row that is out of sight in hidden inputs, so that the form still posts it. */
export function park(grid: Element, rowId: string, name: string, values: string[]): HTMLInputElement[] {
  // A box that is unticked posts nothing, but has to be remembered too.
  const inputs = (values.length ? values.map((value) => ({ value })) : [{ disabled: '' }]).map((attributes) =>
    create('input', { type: 'hidden', name, 'data-parked': rowId, ...attributes }),
  );
  grid.append(...inputs);
  return inputs;
}
