import { safely } from '../../src/dom/safely.js';
import type { HandOver } from '../../src/element/hand-over.js';
import type { HtmlEditor } from './types.js';

/** Not the engine's own type, which would reach the package's declarations. */
interface Caret {
  getSelection(): Range;
  setSelection(range: Range): unknown;
  endUndoStep(): void;
}

const attributesOf = (element: Element): string => (element.cloneNode() as Element).outerHTML;

/** By its place among the nodes, since a server that tidies the content has them all made anew. */
function notePoint(box: Node, node: Node, offset: number): () => [Node, number] {
  const path: number[] = [];
  for (let each = node; each !== box && box.contains(each); each = each.parentNode!)
    path.unshift([...each.parentNode!.childNodes].indexOf(each as ChildNode));
  return () => {
    const found = path.reduce((parent, index) => parent.childNodes[index] ?? parent.lastChild ?? parent, box);
    return [found, Math.min(offset, found instanceof CharacterData ? found.length : found.childNodes.length)];
  };
}

function noteRange(box: Node, { startContainer, startOffset, endContainer, endOffset }: Range): () => Range {
  const [start, end] = [notePoint(box, startContainer, startOffset), notePoint(box, endContainer, endOffset)];
  return () => {
    const range = new Range();
    range.setStart(...start());
    range.setEnd(...end());
    return range;
  };
}

/** The marks of a textarea that the editor has hidden. */
const ownAttributes = /^(class|tabindex|aria-hidden)$/;

function takeOverFrom(fresh: HTMLTextAreaElement, area: HTMLTextAreaElement): void {
  for (const name of new Set([...area.getAttributeNames(), ...fresh.getAttributeNames()])) {
    if (ownAttributes.test(name)) continue;
    if (fresh.hasAttribute(name)) area.setAttribute(name, fresh.getAttribute(name)!);
    else area.removeAttribute(name);
  }
  area.defaultValue = fresh.defaultValue;
  area.value = fresh.value;
}

/** The editor takes the place of its like in the new form, with its caret and its undo steps. */
export function noteEditing(editor: HtmlEditor, engine?: Caret): HandOver {
  const { wrapper, textarea: area } = editor;
  if (wrapper?.isDirty()) wrapper.save();
  const box = editor.querySelector('.cms-editor-content');
  if (!box || !wrapper || !area) return {};
  engine?.endUndoStep();
  const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection()!;
  // Out of focus, the engine remembers a caret, for the toolbar to act on.
  const findRange = engine && noteRange(box, engine.getSelection());
  const hadFocus = box === document.activeElement;
  const { scrollTop } = box;
  return {
    move(successor) {
      const fresh = safely(successor).querySelector<HTMLTextAreaElement>(
        `cms-html-editor > [name="${CSS.escape(area.name)}"]`,
      );
      const heir = fresh?.parentElement;
      if (!heir || attributesOf(heir) !== attributesOf(editor)) return;
      takeOverFrom(fresh, area);
      heir.replaceWith(editor);
    },
    resume(successor) {
      if (!safely(successor).contains(editor)) return;
      wrapper.setContent(area.value);
      box.scrollTop = scrollTop;
      if (hadFocus) editor.focus({ preventScroll: true });
      if (findRange) engine.setSelection(findRange());
      if (hadFocus && box.contains(anchorNode) && box.contains(focusNode))
        getSelection()!.setBaseAndExtent(anchorNode!, anchorOffset, focusNode!, focusOffset);
    },
  };
}
