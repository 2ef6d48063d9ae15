import { create } from '../../../src/dom/create.js';
import { notify } from '../../../src/events/bus.js';
import { parseHtmlText } from '../../../src/html/parse.js';
import { serialize } from '../../../src/html/tree.js';
import { t } from '../../../src/translations/translate.js';
import { PasteCleaner } from '../conversion/pasted/cleaner.js';
import type { Surface } from './surface.js';
import { looseClass, purified } from '../conversion/to-editor.js';

/** Marks a copy from an editor of the kit's, which is pasted as it was stored. */
const ownMark = '<!--cms-elements-->';

function insertHtml(surface: Surface, html: string): void {
  const own = html.indexOf(ownMark);
  try {
    const { nodes } = parseHtmlText(
      own < 0 ? html : html.slice(own + ownMark.length).replace(/<!--EndFragment-->[^]*/, ''),
    );
    const cleaner = own < 0 ? new PasteCleaner(nodes) : undefined;
    surface.insert(cleaner?.clean() ?? nodes);
    if (cleaner?.hasLostPictures) notify(t('editorPasteLosses'), 'warning');
  } catch (error) {
    notify((error as Error).message, 'error');
  }
}

function caretAt({ clientX, clientY }: DragEvent): Range | undefined {
  const position = document.caretPositionFromPoint?.(clientX, clientY);
  if (!position) return document.caretRangeFromPoint?.(clientX, clientY) ?? undefined;
  const range = new Range();
  range.setStart(position.offsetNode, position.offset);
  return range;
}

/** Takes pastes and drops before the engine does. Plain text, and dragging within the text, stay the engine's. */
export function followClipboard(
  surface: Surface,
  takeFiles: (files: File[]) => void,
  signal: AbortSignal,
): void {
  const { root, engine } = surface;
  let isOwnDrag = false;
  engine._config.willCutCopy = (html) => {
    const copied = purified(html);
    // Blank lines would not part them in the block that they are pasted into.
    for (const loose of copied.querySelectorAll(`.${looseClass}`))
      loose.replaceWith(create('p', {}, ...loose.childNodes));
    return ownMark + serialize(surface.fromEditor.nodes([...copied.childNodes]));
  };

  const take = (event: Event, transfer: DataTransfer | null): void => {
    const [html, files] = [transfer?.getData('text/html'), [...(transfer?.files ?? [])]];
    // Word also offers its text as a picture, and a copied picture comes with its tag.
    const isPictures = files.length > 0 && !(html && transfer!.getData('text/plain').trim());
    if (!root.contains(event.target as Node) || !root.isContentEditable || (!isPictures && !html)) return;
    event.preventDefault();
    event.stopPropagation();
    const caret = event instanceof DragEvent ? caretAt(event) : undefined;
    if (caret && root.contains(caret.startContainer)) engine.setSelection(caret).focus();
    const text = transfer!.getData('text/plain');
    if (isPictures) takeFiles(files);
    // Code editors offer their lines as blocks, with the indents as spaces that HTML would lose.
    else if (text && surface.closest('pre')) engine.insertPlainText(text.replaceAll('\r\n', '\n'), true);
    else insertHtml(surface, html!);
  };
  const [host, options] = [root.parentElement!, { capture: true, signal }];
  host.addEventListener('paste', (event) => take(event, event.clipboardData), options);
  host.addEventListener('drop', (event) => isOwnDrag || take(event, event.dataTransfer), options);
  for (const type of ['dragstart', 'dragend'])
    host.addEventListener(type, () => (isOwnDrag = type === 'dragstart'), options);
  host.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
    options,
  );
}
