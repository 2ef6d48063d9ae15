// The adapters that the kit comes with. docs/guarded-forms.md lists them.
import { all } from '../dom/query.js';
import type { Control } from './entries.js';
import type { FieldAdapter, FieldWidget } from './widget-types.js';

type Listen = (events: string, listener: () => void) => void;

interface TinyMce {
  initialized: boolean;
  removed?: boolean;
  isHidden(): boolean;
  isDirty(): boolean;
  getContent(): string;
  load(): void;
  on: Listen;
}

interface CkEditor {
  status?: string;
  state?: string;
  model?: { document: { on: Listen } };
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

/** An editor respells its text on loading it, which is no change. */
function readerOf(control: Control, read: () => string): () => string {
  const [given, loaded] = [control.value, read()];
  return () => {
    const text = read();
    return text === loaded ? given : text;
  };
}

function tinyMce(control: Control): FieldWidget | undefined {
  const editor = control.localName === 'textarea' && control.id ? host.tinymce?.get(control.id) : undefined;
  const isActive = (): boolean => Boolean(editor?.initialized && !editor.removed && !editor.isHidden());
  if (!editor || !isActive()) return undefined;
  const read = (): string => editor.getContent();
  const widget: FieldWidget = {
    isActive,
    read: editor.isDirty() ? read : readerOf(control, read),
    write([text = '']) {
      // By way of the textarea, so that the page's own filters see it.
      control.value = text;
      editor.load();
      widget.read = readerOf(control, read);
    },
    watch: (changed) => editor.on('input change keyup undo redo', changed),
  };
  return widget;
}

/** Versions 4 and 5. */
function ckEditor(control: Control): FieldWidget | undefined {
  if (control.localName !== 'textarea') return undefined;
  const editable = control.nextElementSibling?.querySelector<Element & { ckeditorInstance?: CkEditor }>(
    '.ck-editor__editable',
  );
  const editor = editable?.ckeditorInstance ?? host.CKEDITOR?.instances?.[control.id || control.name];
  const isActive = (): boolean => (editor?.state ?? editor?.status) === 'ready';
  if (!editor || !isActive()) return undefined;
  const read = (): string => editor.getData();
  const widget: FieldWidget = {
    isActive,
    read: readerOf(control, read),
    write([text = '']) {
      control.value = text;
      editor.setData(text);
      widget.read = readerOf(control, read);
    },
    watch(changed) {
      if (editor.model) editor.model.document.on('change:data', changed);
      else for (const type of ['change', 'key']) editor.on(type, () => setTimeout(changed));
    },
  };
  return widget;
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

/** The count of a Django inline's rows. Their fields can be restored once the rows are back. */
function djangoInline(control: Control): FieldWidget | undefined {
  if (!control.name.endsWith('-TOTAL_FORMS')) return undefined;
  return {
    read: () => control.value,
    write([count]) {
      const adder = all(control.closest('.inline-group') ?? control, '.add-row a').at(-1);
      for (let missing = Number(count) - Number(control.value); missing > 0; missing--) adder?.click();
    },
  };
}

export const knownAdapters: FieldAdapter[] = [tinyMce, ckEditor, djangoFilter, djangoInline];
