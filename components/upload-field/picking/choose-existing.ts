import { askInDialog, cancelButton, dialogButton } from '../../../src/dialogs/confirm.js';
import { create } from '../../../src/dom/create.js';
import type { StoredFile } from '../../../src/events/event-map.js';
import { t } from '../../../src/translations/translate.js';
import '../../file-browser/index.js';
import type { UploadSettings } from '../upload-settings.js';

/** Opens a file browser in a dialog. Resolves with at most `room` files, or none if the editor cancels. */
export async function chooseExisting(
  { browseUrl, folder, accept }: UploadSettings,
  room: number,
): Promise<StoredFile[]> {
  const browser = create('cms-file-browser', {
    src: browseUrl,
    folder: folder ?? '',
    accept,
    readonly: '',
    autofocus: '',
  });
  if (room < Infinity) browser.maxFiles = room;
  const choose = dialogButton(t('filesChoose'), {
    class: 'btn btn-primary',
    'data-close': 'choose',
    disabled: '',
  });
  browser.addEventListener('cms.files-selected', ({ detail }) => (choose.disabled = !detail.files.length));
  const dialog = create(
    'cms-dialog',
    { heading: t(room > 1 ? 'uploadChooseMany' : 'uploadChooseOne') },
    browser,
    cancelButton(),
    choose,
  );
  dialog.style.setProperty('--cms-dialog-width', '920px');
  browser.style.height = 'min(560px, 100dvh - 190px)';
  return (await askInDialog(dialog)) ? browser.selection : [];
}
