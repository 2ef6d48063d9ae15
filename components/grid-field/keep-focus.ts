import { activeElementNear, all } from '../../src/dom/query.js';
import { selectors } from './server-markup.js';

const focusable =
  ':is(a[href], button, input, select, textarea, cms-action-menu):not([type=hidden], :disabled)';

function controlsIn(root: ParentNode | null | undefined): HTMLElement[] {
  return root ? all(root, focusable).filter((control) => control.getClientRects().length) : [];
}

/** How to find the successor of `focused` in new markup. Button names change with every reply, so places count. */
function successorFinder(grid: HTMLElement, focused: HTMLElement): () => HTMLElement | undefined {
  const row = focused.closest<HTMLElement>(selectors.row);
  if (row) {
    const rowIndex = all(grid, selectors.row).indexOf(row);
    const place = controlsIn(row).indexOf(focused);
    return () => {
      const rows = all(grid, selectors.row);
      const next = rows.find(({ dataset }) => dataset.id === row.dataset.id) ?? rows[rowIndex] ?? rows.at(-1);
      return controlsIn(next)[place] ?? controlsIn(next)[0];
    };
  }
  const family = [selectors.sort, selectors.pager, selectors.pageNumber].find((each) =>
    focused.matches(each),
  );
  const selector = family ?? `${focused.localName}:not(tr *)`;
  const place = all(grid, selector).indexOf(focused);
  return () => {
    const members = all(grid, selector);
    const enabled = members.filter((member) => !member.matches(':disabled'));
    // Next is disabled on the last page; its nearest neighbour is Previous.
    return (
      enabled.find((member) => member === members[place]) ?? enabled.at(place < members.length / 2 ? 0 : -1)
    );
  };
}

/** Runs `swap`, then gives the focus to whatever took the place of the control that had it. */
export function keepFocus(grid: HTMLElement, swap: () => void): void {
  const active = activeElementNear(grid);
  const focused = active && grid.contains(active) ? (active.closest('cms-action-menu') ?? active) : null;
  const findSuccessor = focused && successorFinder(grid, focused);
  swap();
  if (!findSuccessor) return;
  // A menu has no button, and so no box, until it has rendered.
  for (const menu of grid.querySelectorAll('cms-action-menu')) menu.renderNow();
  (findSuccessor() ?? controlsIn(grid)[0])?.focus({ preventScroll: true });
}
