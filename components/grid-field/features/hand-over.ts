// What an editor is in the middle of in a grid, carried to the grid that takes its place after a save.
import { activeElementNear, all } from '../../../src/dom/query.js';
import type { HandOver } from '../../../src/element/hand-over.js';
import { rowSelector, shownRows } from '../table-parts.js';
import type { Grid } from '../types.js';
import type { Editing } from './editing.js';
import type { SearchBox } from './search-box.js';
import type { Selection } from './selection.js';

interface GridWork {
  editing: Editing;
  search: SearchBox;
  selection: Selection;
}

const workIn = new WeakMap<Grid, GridWork>();

const gridsNamedLike = (grid: Grid, form: Element): Grid[] =>
  all<Grid>(form, 'cms-grid-field').filter(({ name }) => name === grid.name);

const controlsOf = (row: Element | undefined): HTMLElement[] =>
  row ? all(row, 'a, button, input, select, textarea, cms-action-menu') : [];

/** The function that this returns scrolls the heir as far, and focuses the same control of the same row. */
function notePlace(grid: Grid): (heir: Grid) => void {
  const { scrollTop } = grid.viewport;
  const active = activeElementNear(grid);
  const row = grid.contains(active) ? active!.closest<HTMLTableRowElement>(rowSelector) : null;
  const [position, place] = row ? [grid.source!.positionOf(row), controlsOf(row).indexOf(active!)] : [];
  return (heir) => {
    heir.viewport.scrollTop = scrollTop;
    if (!row) return;
    const find = (): HTMLElement | undefined =>
      shownRows(heir.source?.table).find(({ dataset }) => dataset.id === row.dataset.id);
    if (!find()) heir.source?.reveal?.(position!);
    heir.viewport.scrollTop = scrollTop;
    // Unless the editor has gone on to something else by now.
    if (activeElementNear(heir)?.contains(heir)) controlsOf(find())[place!]?.focus({ preventScroll: true });
  };
}

function noteWork(grid: Grid, { editing, search, selection }: GridWork, form: Element): HandOver {
  const index = gridsNamedLike(grid, form).indexOf(grid);
  const moveEdits = editing.noteOpenCells();
  const moveSearch = search.noteTyping();
  const moveSelection = selection.noteIds();
  const restorePlace = notePlace(grid);
  return {
    async resume(successor) {
      const heir = gridsNamedLike(grid, successor)[index];
      // A server's grid would otherwise start without its features.
      heir?.classList.add('cms-grid-has-tools');
      await heir?.updateComplete;
      const work = heir && workIn.get(heir);
      if (!work) return;
      moveEdits(work.editing);
      moveSearch?.(work.search);
      const withRows = (): void => {
        moveSelection(work.selection);
        restorePlace(heir);
      };
      if (heir.source?.busy) heir.addEventListener('cms.grid-reloaded', withRows, { once: true });
      else withRows();
    },
  };
}

/** Lets the grid take work over from the one before it. The function that this returns notes its own. */
export function handOverWork(grid: Grid, work: GridWork): (form: HTMLFormElement) => HandOver {
  workIn.set(grid, work);
  return (form) => noteWork(grid, work, form);
}
