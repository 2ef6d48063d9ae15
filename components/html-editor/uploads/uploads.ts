import { create } from '../../../src/dom/create.js';
import { notify } from '../../../src/events/bus.js';
import type { StoredFile } from '../../../src/events/event-map.js';
import { serialize } from '../../../src/html/tree.js';
import { t } from '../../../src/translations/translate.js';
import '../../upload-field/index.js';
import type { CmsUploadField } from '../../upload-field/index.js';
import type { HtmlEditor } from '../types.js';
import { pictureTypes, sizeFor, storedPicture, swap } from '../commands/media.js';
import type { Surface } from '../engine/surface.js';
import { canUpload, passUploadSettings } from './upload-settings.js';

let lastMark = 0;

/** Pasted and dropped pictures. Each holds its place in the text with a chip, and has an upload field for its progress. */
export class Uploads {
  readonly fields = new Set<CmsUploadField>();
  /** Stored, and being measured. */
  private placing = 0;

  constructor(private readonly host: HtmlEditor) {}

  get isBusy(): boolean {
    return this.placing > 0 || [...this.fields].some(({ uploading }) => uploading);
  }

  add(files: File[], surface: Surface, widest: number): void {
    const { host } = this;
    if (!canUpload(host) || !surface.rules.allows('img')) return notify(t('editorNoUploads'), 'warning');
    for (const file of files) {
      const chip = surface.toEditor.chip(t('uploadProgress', { filename: file.name }), [], {
        tag: `upload-${++lastMark}`,
      });
      // By its class, since undoing builds the text anew.
      const findChip = (): Element | null =>
        surface.root.querySelector(`[class="${chip.attributes.get('class')}"]`);
      surface.engine.insertHTML(serialize([chip]));
      const field = create('cms-upload-field', {
        name: host.textarea!.name,
        label: file.name,
        accept: pictureTypes,
      });
      passUploadSettings(host, field);
      const end = (): void => {
        findChip()?.remove();
        this.fields.delete(field);
        host.requestUpdate();
      };
      field.addEventListener(
        'cms.upload-finished',
        ({ detail }) => void this.place(detail.file, findChip, surface, widest).finally(end),
      );
      field.addEventListener('cms.upload-cancelled', end);
      field.addEventListener('cms.upload-failed', () => findChip()?.setAttribute('alt', file.name));
      // Its one button dismisses a failure, for which there is no event.
      field.addEventListener('click', () => setTimeout(() => field.shadowRoot!.querySelector('li') || end()));
      for (const type of ['input', 'change'])
        field.addEventListener(type, (event) => event.stopPropagation());
      this.fields.add(field);
      host.requestUpdate();
      host.renderNow();
      field.addFiles([file]);
    }
  }

  private async place(
    file: StoredFile,
    findChip: () => Element | null,
    surface: Surface,
    widest: number,
  ): Promise<void> {
    this.placing++;
    try {
      const attributes = {
        src: String(file.url ?? ''),
        id: String(file.id),
        ...(await sizeFor(file, 0, widest)),
        class: 'leftAlone',
        alt: '',
      };
      const chip = findChip();
      if (chip) swap(surface, chip, storedPicture(this.host, attributes));
    } finally {
      this.placing--;
    }
  }
}
