/** The kit's way to a widget of the page's. */
export interface FieldWidget {
  /** What the widget would post now. */
  read(): string | string[];
  write(values: string[]): void;
  /** For a widget whose edits the form cannot hear, such as one in a frame. */
  watch?(changed: () => void): void;
  /** For a rich text editor: the element that is typed into, while that is showing. */
  editable?(): HTMLElement | undefined;
  /** Once this says no, the adapters are asked again. */
  isActive?(): boolean;
}

/** Asked about each named control, until it gives the widget that stands for it. */
export type FieldAdapter = (
  control: HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement,
) => FieldWidget | null | undefined | false;
