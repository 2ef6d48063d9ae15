import { keyOf } from '../../../src/dom/keys.js';
import { all } from '../../../src/dom/query.js';

/** Lets the arrows go from tile to tile, and up and down by a whole row. */
export function moveAmongTiles(event: KeyboardEvent): void {
  const list = (event.target as Element).closest('.files');
  if (!list) return;
  const boxes = all<HTMLInputElement>(list, 'input');
  const columns = getComputedStyle(list).gridTemplateColumns.split(' ').length;
  const forward = list.matches(':dir(rtl)') ? -1 : 1;
  const step = { ArrowRight: forward, ArrowLeft: -forward, ArrowDown: columns, ArrowUp: -columns }[
    keyOf(event)
  ];
  if (!step) return;
  event.preventDefault();
  let place = boxes.indexOf(event.target as HTMLInputElement) + step;
  while (boxes[place]?.disabled) place += step;
  boxes[place]?.focus();
}
