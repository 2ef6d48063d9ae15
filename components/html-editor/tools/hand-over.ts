import type { HtmlEditor } from '../types.js';

/** Not the engine's own type, which would reach the package's declarations. */
interface Caret {
  getSelection(): Range;
  setSelection(range: Range): unknown;
}

const attributesOf = (element: Element): string => (element.cloneNode() as Element).outerHTML;

/** The marks of a textarea that the editor has hidden. */
const ownAttributes = /^(class|tabindex|aria-hidden)$/;

/**
 * Lets an editor take the place of its like in the form that replaces its own, with its caret and its undo steps.
 * The function that this returns does so, and gives another that restores the focus.
 */
export function prepareHandOver(
  editor: HtmlEditor,
  engine?: Caret,
): (successor: Element) => (() => void) | undefined {
  const { wrapper, textarea: area } = editor;
  if (wrapper?.isDirty()) wrapper.save();
  const box = editor.querySelector('.cms-editor-content');
  const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection()!;
  // Out of focus, the engine remembers a caret, for the toolbar to act on.
  const remembered = engine && new StaticRange(engine.getSelection());
  const [hadFocus, scrollTop] = [box === document.activeElement, box?.scrollTop];
  return (successor) => {
    const fresh = successor.querySelector<HTMLTextAreaElement>(
      `cms-html-editor > [name="${CSS.escape(area?.name ?? '')}"]`,
    );
    const heir = fresh?.parentElement;
    if (!box || !heir || !wrapper || attributesOf(heir) !== attributesOf(editor)) return undefined;
    for (const name of new Set([...area!.getAttributeNames(), ...fresh.getAttributeNames()])) {
      if (ownAttributes.test(name)) continue;
      if (fresh.hasAttribute(name)) area!.setAttribute(name, fresh.getAttribute(name)!);
      else area!.removeAttribute(name);
    }
    Object.assign(area!, { defaultValue: fresh.defaultValue, value: fresh.value });
    heir.replaceWith(editor);
    return () => {
      wrapper.setContent(area!.value);
      box.scrollTop = scrollTop!;
      if (remembered && box.contains(remembered.startContainer) && box.contains(remembered.endContainer)) {
        const range = new Range();
        range.setStart(remembered.startContainer, remembered.startOffset);
        range.setEnd(remembered.endContainer, remembered.endOffset);
        engine.setSelection(range);
      }
      if (hadFocus) editor.focus({ preventScroll: true });
      if (hadFocus && box.contains(anchorNode) && box.contains(focusNode))
        getSelection()!.setBaseAndExtent(anchorNode!, anchorOffset, focusNode!, focusOffset);
    };
  };
}
