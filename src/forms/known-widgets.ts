// The adapters that the kit comes with. docs/guarded-forms.md lists them.
import type { Control } from './entries.js';
import type { FieldAdapter, FieldWidget } from './widget-types.js';

type Listen = (events: string, listener: () => void) => void;

interface TinyMce {
  initialized: boolean;
  removed?: boolean;
  isHidden(): boolean;
  isDirty(): boolean;
  getContent(): string;
  getBody(): HTMLElement;
  load(): void;
  on: Listen;
}

interface CkEditor {
  status?: string;
  state?: string;
  model?: { document: { on: Listen } };
  mode?: string;
  editable?(): { $: HTMLElement } | undefined;
  getData(): string;
  setData(html: string): void;
  on: Listen;
}

interface Host {
  tinymce?: { get(id: string): TinyMce | null };
  CKEDITOR?: { instances?: Record<string, CkEditor> };
  SelectBox?: {
    cache: Record<string, { value: string; displayed: number }[] | undefined>;
    redisplay(id: string): void;
  };
}

const host = globalThis as Host;

interface TextEditor {
  /** The text in the view that is showing. */
  read(): string;
  /** Shows what the control holds. */
  load(): void;
  /** Which view that is, for an editor that has several. */
  view?(): unknown;
  /** Whether something was typed before the kit came to read it. */
  isEdited?: boolean;
}

/** An editor respells its text on loading it, and again for each other view, which is no change. */
function textWidget(control: Control, editor: TextEditor): FieldWidget {
  let last = editor.isEdited ? editor.read() : withoutCaret(control.value);
  let start: { view: unknown; shown: string; meant: string } | undefined;
  function read(): string {
    const [view, text] = [editor.view?.(), withoutCaret(editor.read())];
    if (!start || start.view !== view) start = { view, shown: text, meant: last };
    last = text === start.shown ? start.meant : text;
    return last;
  }
  read();
  return {
    read,
    write([text = '']) {
      // By way of the control, so that the page's own filters see it.
      control.value = text;
      editor.load();
      [last, start] = [text, undefined];
      read();
    },
  };
}

/** WordPress marks the caret in the text while it changes views. */
const withoutCaret = (text: string): string => text.replace(/<span [^>]*mce_SELRES_[^>]*>[^<]*<\/span>/g, '');

function tinyMce(control: Control): FieldWidget | undefined {
  const editor = control.localName === 'textarea' && control.id ? host.tinymce?.get(control.id) : undefined;
  if (!editor?.initialized || editor.removed) return undefined;
  const widget = textWidget(control, {
    read: () => (editor.isHidden() ? control.value : editor.getContent()),
    load: () => editor.isHidden() || editor.load(),
    view: () => editor.isHidden(),
    isEdited: editor.isDirty(),
  });
  return {
    ...widget,
    editable: () => (editor.isHidden() ? undefined : editor.getBody()),
    isActive: () => !editor.removed,
    watch: (changed) => editor.on('input change keyup undo redo', () => setTimeout(changed)),
  };
}

/** Versions 4 and 5. */
function ckEditor(control: Control): FieldWidget | undefined {
  if (control.localName !== 'textarea') return undefined;
  const editable = control.nextElementSibling?.querySelector<HTMLElement & { ckeditorInstance?: CkEditor }>(
    '.ck-editor__editable',
  );
  const editor = editable?.ckeditorInstance ?? host.CKEDITOR?.instances?.[control.id || control.name];
  const isActive = (): boolean => (editor?.state ?? editor?.status) === 'ready';
  if (!editor || !isActive()) return undefined;
  return {
    ...textWidget(control, { read: () => editor.getData(), load: () => editor.setData(control.value) }),
    editable: () => editable ?? (editor.mode === 'wysiwyg' ? editor.editable?.()?.$ : undefined),
    isActive,
    watch(changed) {
      if (editor.model) editor.model.document.on('change:data', changed);
      else for (const type of ['change', 'key']) editor.on(type, () => setTimeout(changed));
    },
  };
}

/** Django's `filter_horizontal`: two lists, in which a selection is only for moving. */
function djangoFilter({ id }: Control): FieldWidget | undefined {
  const { SelectBox } = host;
  const [from, to] = ['_from', '_to'].map((end) => id.replace(/_(from|to)$/, '') + end) as [string, string];
  if (!SelectBox?.cache?.[to] || (id !== from && id !== to)) return undefined;
  const { cache } = SelectBox;
  return {
    read: () => (id === to ? cache[to]!.map(({ value }) => value).sort() : []),
    write(values) {
      const options = [...cache[to]!, ...cache[from]!].map((option) => ({ ...option, displayed: 1 }));
      cache[to] = options.filter(({ value }) => values.includes(value));
      cache[from] = options.filter(({ value }) => !values.includes(value));
      for (const each of [from, to]) SelectBox.redisplay(each);
    },
  };
}

export const knownAdapters: FieldAdapter[] = [tinyMce, ckEditor, djangoFilter];
