import '../../../components/index.js';
import { click, frame, inShadow, mount, paste, settled, until } from '../../support/browser.js';

export async function mountEditor(value, attributes = '', areaAttributes = '') {
  const form = await mount(
    `<form><label for="content">Content</label><cms-html-editor ${attributes}><textarea id="content" name="Content" ${areaAttributes}>${value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</textarea></cms-html-editor><input aria-label="Next"></form>`,
  );
  const editor = form.querySelector('cms-html-editor');
  await until(() => inShadow(editor, '[role=toolbar]'));
  const box = editor.querySelector('[role=textbox]');
  const button = (label) => inShadow(editor, `button[aria-label="${label}"]`);
  return {
    form,
    editor,
    box,
    button,
    area: editor.textarea,
    use: (label) => click(button(label)),
    posted: () => new FormData(form).get('Content'),
    /** Selects the first place with this text, or puts the caret after it. */
    async select(text, isCaret = false) {
      const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
      while (walker.nextNode() && !walker.currentNode.data.includes(text));
      const start = walker.currentNode.data.indexOf(text);
      const end = start + text.length;
      box.focus();
      getSelection().setBaseAndExtent(walker.currentNode, isCaret ? end : start, walker.currentNode, end);
      await frame();
    },
    paste(data, files) {
      paste(box, data, files);
      return frame();
    },
  };
}

/** Fills the open dialog's fields by name, in order. */
export async function fillDialog(values) {
  const field = (name) =>
    document.querySelector('cms-dialog cms-form-builder')?.shadowRoot?.querySelector(`[name=${name}]`);
  for (const [name, value] of Object.entries(values)) {
    await until(() => field(name));
    if (field(name).parentElement.isOpenEnded) field(name).add(new Option(value));
    field(name)[typeof value === 'boolean' ? 'checked' : 'value'] = value;
    for (const type of ['input', 'change']) field(name).dispatchEvent(new Event(type, { bubbles: true }));
    await settled(document.body);
  }
  return field;
}
