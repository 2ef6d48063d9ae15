// What lies around a selection, for the edits that must not reach into or across a table.
import { bareClass } from '../conversion/to-editor.js';

const blocks = 'p, div, h1, h2, h3, h4, h5, h6, li, td, th, dd, dt, pre, address, caption';

function closestIn(root: Element, node: Node, selector: string): HTMLElement | undefined {
  const found = (node instanceof Element ? node : node.parentElement)?.closest<HTMLElement>(selector);
  return found && found !== root && root.contains(found) ? found : undefined;
}

export const cellAt = (root: Element, node: Node): HTMLElement | undefined =>
  closestIn(root, node, 'td, th, caption');

/** Text that is in no block of its own, but for that of a list's item or a cell. */
export const bareBlockAt = (root: Element, node: Node): HTMLElement | undefined =>
  closestIn(root, node, `:not(li, td, th, dd) > .${bareClass}`);

const isBlank = (range: Range, things = 'img, hr'): boolean =>
  !/[^\u200b]/.test(range.toString()) && !range.cloneContents().querySelector(things);

function contentsOf(node: Node): Range {
  const range = new Range();
  range.selectNodeContents(node);
  return range;
}

/** The caret's block, if the caret is at that end of it. */
export function blockEndingAt(
  root: Element,
  caret: Range,
  side: 'start' | 'end',
  things?: string,
): HTMLElement | undefined {
  const block = caret.collapsed ? closestIn(root, caret.startContainer, blocks) : undefined;
  if (!block) return undefined;
  const rest = contentsOf(block);
  rest[side === 'start' ? 'setEnd' : 'setStart'](caret.startContainer, caret.startOffset);
  return isBlank(rest, things) ? block : undefined;
}

/** What a deletion at that end of the block would join it with: a table or rule as a whole, or else a block. */
function neighbourOf(root: Element, block: Element, side: 'start' | 'end'): Element | null {
  const [sibling, child] =
    side === 'start'
      ? (['previousElementSibling', 'lastElementChild'] as const)
      : (['nextElementSibling', 'firstElementChild'] as const);
  let outer = block;
  while (!outer[sibling] && outer.parentElement !== root) outer = outer.parentElement!;
  let next = outer[sibling];
  while (next && !next.matches('table') && next[child]?.matches(`${blocks}, table, hr, ul, ol, blockquote`))
    next = next[child];
  return next;
}

/** Deletes a rule or a lone label beside the caret, and keeps a table whole. Returns whether the key is dealt with. */
export function deleteBeside(root: Element, caret: Range, side: 'start' | 'end'): boolean {
  const block = blockEndingAt(root, caret, side, side === 'start' ? 'img, hr, br' : undefined);
  const other = block && neighbourOf(root, block, side);
  if (!other) return false;
  const isThings = other.matches(`.${bareClass}`) && !other.textContent!.trim();
  const thing = isThings
    ? [...other.querySelectorAll('img, hr')].at(side === 'start' ? -1 : 0)
    : other.matches('hr') && other;
  if (thing) {
    thing.remove();
    if (isThings && isBlank(contentsOf(other))) other.remove();
  } else if (
    other.matches('table') &&
    isBlank(contentsOf(block)) &&
    block.previousElementSibling &&
    block.nextElementSibling
  ) {
    caret.selectNodeContents(
      [...other.querySelectorAll('td, th')].at(side === 'start' ? -1 : 0) ?? block.nextElementSibling,
    );
    caret.collapse(side === 'end');
    block.remove();
  }
  return Boolean(thing) || other.matches('table');
}

export const crossesCells = (root: Element, range: Range): boolean =>
  cellAt(root, range.startContainer) !== cellAt(root, range.endContainer) ||
  (!cellAt(root, range.startContainer) && Boolean(range.cloneContents().querySelector('table')));

/** Empties what is selected of each cell, and collapses the range. A table that is selected whole with more goes. */
export function clearAcrossCells(root: Element, range: Range): void {
  const [first, last] = [range.startContainer, range.endContainer].map((node) =>
    closestIn(root, node, 'table'),
  );
  const outside = range.cloneRange();
  const partOf = (element: Element): Range => {
    const part = contentsOf(element);
    if (element.contains(range.startContainer)) part.setStart(range.startContainer, range.startOffset);
    if (element.contains(range.endContainer)) part.setEnd(range.endContainer, range.endOffset);
    return part;
  };
  const goes = (table: Element): boolean => first !== last && partOf(table).toString() === table.textContent;
  if (first) outside[goes(first) ? 'setStartBefore' : 'setStartAfter'](first);
  if (last) outside[goes(last) ? 'setEndAfter' : 'setEndBefore'](last);
  const cells = [...new Set([first, last])].flatMap((table) => [
    ...(table?.querySelectorAll('td, th') ?? []),
  ]);
  const selected = cells.filter((cell) => range.intersectsNode(cell));
  const ends = [range.startContainer, range.endContainer].flatMap(
    (node) => closestIn(root, node, blocks) ?? [],
  );
  for (const part of [...selected.map(partOf), ...(first && first === last ? [] : [outside])])
    part.deleteContents();
  for (const block of [...ends, ...selected])
    if (isBlank(contentsOf(block), 'img, hr, br')) block.append(document.createElement('br'));
  range.collapse(true);
}
