// Puts the caret at the end of a field's text, or of one of its lines.
import { keysOf, linesIn, linesOfHtml, linesOfText, type Line } from '../matching/lines.js';
import { placeNow } from '../matching/runs.js';
import type { Claim, LinePlace } from '../types.js';
import { editableOf, faceOf, isRich, isText, type TextControl } from './fields.js';

const placeIn = (lines: Line[], { keys, index }: LinePlace): number => placeNow(keys, index, keysOf(lines));

function enterEditable(editable: HTMLElement, place?: LinePlace): void {
  const page = editable.ownerDocument;
  page.defaultView!.focus();
  editable.focus({ preventScroll: true });
  const lines = linesIn(editable);
  const line = place ? lines[placeIn(lines, place)] : undefined;
  if (!line) return;
  const [last, range] = [line.nodes.at(-1), page.createRange()];
  if (last) range.setStart(last, last.data.trimEnd().length);
  else range.setStartAfter(line.element);
  page.getSelection()!.collapse(range.startContainer, range.startOffset);
  // In the middle, where no toolbar that stays in place can cover it.
  (last?.parentElement ?? line.element).scrollIntoView({ block: 'center' });
}

function endOfLine(control: TextControl, place: LinePlace, isPlain: boolean): number {
  const { value } = control;
  const lines = isPlain || !(isRich(control) || /<\w/.test(value)) ? linesOfText(value) : linesOfHtml(value);
  let end = 0;
  for (const { data } of lines.slice(0, placeIn(lines, place) + 1).flatMap(({ nodes }) => nodes)) {
    const start = value.indexOf(data.trim(), end);
    if (start >= 0) end = start + data.trim().length;
  }
  return end;
}

export function enterField({ field, line, isPlain }: Claim): void {
  const { element } = field;
  const editable = editableOf(element);
  faceOf(field).scrollIntoView({ block: editable ? 'nearest' : 'center' });
  if (editable) return enterEditable(editable, line);
  // Email and number inputs have no selection to set.
  if (isText(element) && element.selectionStart !== null) {
    const end =
      line && element.localName === 'textarea' ? endOfLine(element, line, isPlain) : element.value.length;
    element.setSelectionRange(end, end);
  }
  faceOf(field).focus();
}
