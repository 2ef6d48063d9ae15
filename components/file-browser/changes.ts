import { askInDialog, cancelButton, confirmAction, dialogButton } from '../../src/dialogs/confirm.js';
import { promptFor } from '../../src/dialogs/prompt.js';
import { create } from '../../src/dom/create.js';
import type { FileChange, StoredFile } from '../../src/events/event-map.js';
import { requestsFor } from '../../src/requests/pipeline.js';
import { t } from '../../src/translations/translate.js';
import type { FileBrowser, Folder } from './types.js';
import type { Contents } from './contents.js';
import { editFile } from './file-editor.js';
import { nameOf } from './selection.js';

/** What the editor can do to files and folders: each asks what it has to, posts, and shows the result. */
export class Changes {
  /** So that a double click posts once. */
  private readonly posting = new Set<string>();

  constructor(
    private readonly host: FileBrowser,
    private readonly contents: Contents,
  ) {}

  createFolder(): Promise<unknown> {
    // The one that was asked for, even if its listing has yet to arrive.
    const folder = this.host.folder ?? '';
    return promptFor({
      heading: t('filesNewFolder'),
      label: t('filesName'),
      confirmLabel: t('filesCreate'),
      submit: (name) => this.post('create-folder', [], { folder, name }),
    });
  }

  renameFolder({ id, title }: Folder): Promise<unknown> {
    return this.askForName(title, (name) => this.post('rename-folder', [], { folder: String(id), name }));
  }

  async deleteFolder({ id, title }: Folder, parent: Folder | undefined): Promise<void> {
    if (!(await this.confirmDeletion(t('deleteQuestion', { title })))) return;
    const leave = (): void => {
      this.host.folder = String(parent?.id ?? '');
    };
    await this.post('delete-folder', [], { folder: String(id) }, leave);
  }

  async edit(file: StoredFile): Promise<void> {
    if (await editFile(file))
      this.host.emitCmsEvent('cms.files-changed', { action: 'edit', ids: [String(file.id)] });
    void this.contents.reload();
  }

  rename(file: StoredFile): Promise<unknown> {
    return this.askForName(nameOf(file), (name) => this.post('rename', [file], { name }));
  }

  async move(files: StoredFile[]): Promise<void> {
    const { src } = this.host;
    const target = create('cms-file-browser', {
      src,
      folder: this.contents.shown.folder,
      readonly: '',
      'folders-only': '',
    });
    const dialog = create(
      'cms-dialog',
      { heading: t('filesMoveQuestion', { count: files.length }) },
      target,
      cancelButton(),
      dialogButton(t('filesMoveHere'), { class: 'btn btn-primary', 'data-close': 'move' }),
    );
    if (await askInDialog(dialog)) await this.post('move', files, { folder: target.folder });
  }

  async publish(files: StoredFile[]): Promise<void> {
    await this.post('publish', files);
  }

  async unpublish(files: StoredFile[]): Promise<void> {
    const heading = t('filesUnpublishQuestion', { count: files.length });
    if (await confirmAction({ heading, text: t('filesUnpublishDetail'), confirmLabel: t('filesUnpublish') }))
      await this.post('unpublish', files);
  }

  async delete(files: StoredFile[]): Promise<void> {
    const heading =
      files.length > 1
        ? t('filesDeleteQuestion', { count: files.length })
        : t('deleteQuestion', { title: nameOf(files[0]!) });
    if (await this.confirmDeletion(heading)) await this.post('delete', files);
  }

  private confirmDeletion(heading: string): Promise<boolean> {
    return confirmAction({ heading, text: t('deleteDetail'), confirmLabel: t('filesDelete'), danger: true });
  }

  private askForName(value: string, submit: (name: string) => Promise<void>): Promise<unknown> {
    const heading = t('filesRenameOne', { title: value });
    return promptFor({ heading, label: t('filesName'), confirmLabel: t('filesRename'), value, submit });
  }

  /** A refusal is toasted, unless it is about a name, whose dialog shows it. Only then does it reject. */
  private async post(
    action: FileChange,
    files: StoredFile[],
    fields: Record<string, string> = {},
    then?: () => void,
  ): Promise<void> {
    const ids = files.map(({ id }) => String(id));
    const isAboutName = 'name' in fields;
    const key = JSON.stringify([action, ids, fields]);
    if (this.posting.has(key)) return;
    this.posting.add(key);
    try {
      const body = new URLSearchParams({ action, ids: JSON.stringify(ids), ...fields });
      const stamps = files.map(({ stamp }) => stamp ?? null);
      if (stamps.some(Boolean)) body.set('stamps', JSON.stringify(stamps));
      await requestsFor(this.host)({ url: this.host.src, body, quiet: isAboutName });
      then?.();
      this.host.emitCmsEvent('cms.files-changed', { action, ids });
    } catch (error) {
      if (isAboutName) throw error;
    } finally {
      this.posting.delete(key);
      // Also after a failure, which may have come halfway through several files.
      void this.contents.reload();
    }
  }
}
