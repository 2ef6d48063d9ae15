import { create } from '../../src/dom/create.js';
import { textOf } from '../../src/dom/query.js';
import type { CmsElement } from '../../src/element/cms-element.js';
import { t } from '../../src/translations/translate.js';
import { fileInputOf, readSettings, type UploadSettings } from './settings.js';
import type { UploadList } from './upload-list.js';

export function acceptsFiles({ disabled, readonly, canUpload }: UploadSettings): boolean {
  return canUpload && !disabled && !readonly;
}

/** The two ways in for a file: the field's real `input[type=file]`, and dropping. */
export class FilePicker {
  isDraggingOver = false;

  constructor(
    private readonly host: CmsElement,
    private readonly list: UploadList,
  ) {
    host.addEventListener('dragover', (event) => this.onDragOver(event));
    host.addEventListener('dragleave', () => this.setDragging(false));
    host.addEventListener('drop', (event) => this.onDrop(event));
  }

  /** Adds the file input if the markup has none, and keeps it in step with the settings. */
  syncInput(labels: Node[]): void {
    const settings = readSettings(this.host);
    const input = fileInputOf(this.host) ?? this.host.appendChild(create('input', { type: 'file' }));
    input.multiple = settings.multiple;
    input.accept = settings.accept.join();
    input.disabled = !acceptsFiles(settings);
    if (!input.labels?.length && !input.hasAttribute('aria-labelledby')) {
      const label = labels.map(textOf).join(' ') || this.host.getAttribute('label');
      const action = t(settings.multiple ? 'uploadChooseMany' : 'uploadChooseOne');
      input.ariaLabel = label ? `${label}: ${action}` : action;
    }
    for (const type of ['input', 'change']) input.addEventListener(type, this.onPick);
  }

  private readonly onPick = (event: Event): void => {
    // The field's value changes when a file is stored, not when it is picked.
    event.stopPropagation();
    if (event.type !== 'change') return;
    const input = event.target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    input.value = '';
    this.list.add(files);
  };

  private setDragging(isOver: boolean): void {
    if (this.isDraggingOver !== isOver) this.host.requestUpdate();
    this.isDraggingOver = isOver;
  }

  private onDragOver(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Also when disabled, or the browser would leave the form to show the file.
    event.preventDefault();
    const accepts = acceptsFiles(readSettings(this.host));
    event.dataTransfer.dropEffect = accepts ? 'copy' : 'none';
    this.setDragging(accepts);
  }

  private onDrop(event: DragEvent): void {
    this.setDragging(false);
    const dropped = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === 'file');
    if (!dropped.length) return;
    event.preventDefault();
    if (!acceptsFiles(readSettings(this.host))) return;
    const folders = dropped.filter((item) => item.webkitGetAsEntry()?.isDirectory);
    this.list.add(dropped.flatMap((item) => (folders.includes(item) ? [] : (item.getAsFile() ?? []))));
    for (const folder of folders) this.list.refuse(folder.webkitGetAsEntry()!.name, t('uploadFolder'));
  }
}
