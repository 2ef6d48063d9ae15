import { all } from '../../../../src/dom/query.js';
import type { Control } from '../../../../src/forms/entries.js';
import { valuesOf, writeControls } from '../../../../src/forms/control-values.js';
import { isEdited, park } from '../../../../src/forms/row-inputs.js';
import { rowInputSelector } from '../../table-parts.js';

const parkedSelector = ':scope > input[data-parked]';

/**
 * Runs `swap` without losing what the editor has typed into the rows' own inputs. It goes to the new inputs of the
 * same names. For rows that are out of sight it is parked.
 */
export function keepRowInputs(
  host: HTMLElement,
  grid: HTMLElement,
  swap: () => void,
  goneRowId?: string,
): void {
  const named = (): Control[] => all<Control>(grid, rowInputSelector);
  const edits = new Map<string, { values: string[]; rowId?: string }>();
  for (const parked of all<HTMLInputElement>(host, parkedSelector)) {
    const values = [...(edits.get(parked.name)?.values ?? []), ...(parked.disabled ? [] : [parked.value])];
    edits.set(parked.name, { values, rowId: parked.dataset.parked });
    parked.remove();
  }
  const controls = named();
  for (const { name, parentElement } of controls.filter(isEdited)) {
    const values = controls.filter((other) => other.name === name).flatMap(valuesOf);
    edits.set(name, { values, rowId: parentElement!.closest('tr')?.dataset.id });
  }
  swap();
  const fresh = edits.size ? named() : [];
  for (const [name, { values, rowId = '' }] of edits) {
    const group = fresh.filter((control) => control.name === name);
    if (group.length) writeControls(group, { values });
    else if (rowId !== goneRowId) park(host, rowId, name, values);
  }
}
