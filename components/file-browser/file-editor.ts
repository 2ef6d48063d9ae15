import { askInDialog, confirmLeaving } from '../../src/dialogs/confirm.js';
import { create } from '../../src/dom/create.js';
import type { StoredFile } from '../../src/events/event-map.js';
import '../form-builder/index.js';
import { nameOf } from './selection.js';

/** Opens a file's form in a dialog. Resolves with whether it was saved. */
export async function editFile(file: StoredFile): Promise<boolean> {
  const form = create('cms-form-builder', { 'schema-url': String(file.schemaUrl), identifier: 'FileEditor' });
  const dialog = create('cms-dialog', { heading: nameOf(file) }, form);
  dialog.style.setProperty('--cms-dialog-width', '560px');
  form.addEventListener('cms.schema-submitted', () => form.hasUnsavedWork || dialog.close('saved'));
  dialog.addEventListener('cms.dialog-closing', async (event) => {
    if (event.detail.value || !form.hasUnsavedWork) return;
    event.preventDefault();
    if (!(await confirmLeaving())) return;
    form.discardWork();
    dialog.close('discarded');
  });
  return (await askInDialog(dialog)) === 'saved';
}
