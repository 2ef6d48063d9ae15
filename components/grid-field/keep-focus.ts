import { activeElementNear, all } from '../../src/dom/query.js';
import { selectors } from './sources/server/markup.js';
import { rowSelector } from './table-parts.js';

const focusable =
  ':is(a[href], button, input, select, textarea, cms-action-menu, [role=separator]):not([type=hidden], :disabled)';

function controlsIn(root: ParentNode | null | undefined): HTMLElement[] {
  // A menu has no button, and so no box, until it has rendered.
  root?.querySelectorAll('cms-action-menu').forEach((menu) => menu.renderNow());
  return root ? all(root, focusable).filter((control) => control.getClientRects().length) : [];
}

/** How to find the successor of `focused` in new markup. Button names change with every reply, so places count. */
function successorFinder(grid: HTMLElement, focused: HTMLElement): () => HTMLElement | undefined {
  const row = focused.closest<HTMLElement>(rowSelector);
  if (row) {
    const rowIndex = all(grid, rowSelector).indexOf(row);
    const place = controlsIn(row).indexOf(focused);
    return () => {
      const rows = all(grid, rowSelector);
      const controls = controlsIn(
        rows.find(({ dataset }) => dataset.id === row.dataset.id) ?? rows[rowIndex] ?? rows.at(-1),
      );
      return controls[place] ?? controls[0];
    };
  }
  const family = [selectors.sort, selectors.pager, selectors.pageNumber, 'thead input', 'thead span'].find(
    (each) => focused.matches(each),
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

/** Runs `swap`, then gives the focus back, or to whatever took the place of the control that had it. */
export function keepFocus(grid: HTMLElement, swap: () => void): void {
  const active = activeElementNear(grid);
  const focused =
    active !== grid && grid.contains(active) ? (active!.closest('cms-action-menu') ?? active) : null;
  const findSuccessor = focused && successorFinder(grid, focused);
  swap();
  if (!findSuccessor || (active!.isConnected && activeElementNear(grid) === active)) return;
  // A row that has scrolled away has left the focus with the box. Keys must not reach a row that nobody chose.
  if (activeElementNear(grid) === grid) return;
  (focused.isConnected ? focused : (findSuccessor() ?? controlsIn(grid)[0]))?.focus({ preventScroll: true });
}
