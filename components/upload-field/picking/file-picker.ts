import { create } from '../../../src/dom/create.js';
import { textOf } from '../../../src/dom/query.js';
import { t, writeTranslated } from '../../../src/translations/translate.js';
import { acceptsFiles, addedInput, fileInputOf, readFieldSettings, type FieldSettings } from '../settings.js';
import type { Picked, UploadField } from '../types.js';

/** At once: a transfer is emptied when its event ends. */
function pickedIn(transfer: DataTransfer | null): Picked[] {
  return [...(transfer?.items ?? [])].flatMap((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? (entry as FileSystemDirectoryEntry) : (item.getAsFile() ?? []);
  });
}

/** The ways in for a file: the field's real `input[type=file]`, dropping and pasting. */
export class FilePicker {
  isDraggingOver = false;
  /** The field's attributes that it has set on the page's own input. */
  private readonly lent = new Set<string>();

  constructor(
    private readonly host: UploadField,
    private readonly take: (picked: Picked[]) => void,
  ) {
    host.addEventListener('dragover', (event) => this.onDragOver(event));
    host.addEventListener('dragleave', () => this.setDragging(false));
    host.addEventListener('drop', (event) => {
      this.setDragging(false);
      this.takeFrom(event, event.dataTransfer);
    });
  }

  /** Adds the file input if the markup has none, and keeps it in step with the settings. */
  syncInput(labels: Node[]): void {
    const settings = readFieldSettings(this.host);
    const input =
      fileInputOf(this.host) ?? this.host.appendChild(create('input', { type: 'file', [addedInput]: '' }));
    if (settings.postsWithForm) this.lendAttributes(input);
    else this.useAsChooser(input, settings);
    if (!input.labels?.length && !input.hasAttribute('aria-labelledby')) {
      const label = labels.map(textOf).join(' ') || this.host.getAttribute('label');
      const action = settings.multiple ? 'uploadChooseMany' : 'uploadChooseOne';
      writeTranslated(() => (input.ariaLabel = label ? `${label}: ${t(action)}` : t(action)));
    }
    for (const type of ['input', 'change']) input.addEventListener(type, this.onPick);
  }

  /** The input stays the page's, so what the field does not ask for is left as it is. */
  private lendAttributes(input: HTMLInputElement): void {
    for (const name of ['multiple', 'required', 'disabled']) {
      const isWanted = this.host.hasAttribute(name);
      if (isWanted === input.hasAttribute(name)) continue;
      if (isWanted) this.lent.add(name);
      if (isWanted || this.lent.delete(name)) input.toggleAttribute(name, isWanted);
    }
  }

  private useAsChooser(input: HTMLInputElement, settings: FieldSettings): void {
    input.multiple = settings.multiple;
    input.disabled = !acceptsFiles(settings);
    for (const name of ['multiple', 'disabled']) if (input.hasAttribute(name)) this.lent.add(name);
    // It is emptied after every pick, so it could never be satisfied.
    if (input.required) {
      input.required = false;
      this.host.setAttribute('required', '');
    }
  }

  private readonly onPick = (event: Event): void => {
    if (readFieldSettings(this.host).postsWithForm) return;
    // The field's value changes when a file is stored, not when it is picked.
    event.stopPropagation();
    if (event.type !== 'change') return;
    const input = event.target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    input.value = '';
    this.take(files);
  };

  private setDragging(isOver: boolean): void {
    if (this.isDraggingOver !== isOver) this.host.requestUpdate();
    this.isDraggingOver = isOver;
  }

  private onDragOver(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Also when disabled, or the browser would leave the form to show the file.
    event.preventDefault();
    const accepts = acceptsFiles(readFieldSettings(this.host));
    event.dataTransfer.dropEffect = accepts ? 'copy' : 'none';
    this.setDragging(accepts);
  }

  takeFrom(event: Event, transfer: DataTransfer | null): void {
    const picked = pickedIn(transfer);
    if (!picked.length) return;
    event.preventDefault();
    this.take(picked);
  }
}
