import { askInDialog, cancelButton, dialogButton } from '../../../src/dialogs/confirm.js';
import { create } from '../../../src/dom/create.js';
import type { StoredFile } from '../../../src/events/event-map.js';
import type { SchemaField } from '../../../src/forms/schema-types.js';
import { t } from '../../../src/translations/translate.js';
import type { CmsUploadField } from '../../upload-field/index.js';
import type { HtmlEditor } from '../types.js';
import { canUpload, passUploadSettings } from '../uploads/upload-settings.js';

export type Values = Record<string, unknown>;

export interface FormDialog {
  /** The injector's context is `HtmlEditor.<kind>`. */
  kind: 'Link' | 'Image' | 'Embed';
  heading: string;
  fields: SchemaField[];
  values: Values;
  /** Gives a message for each field that will not do. */
  check?(values: Values): Record<string, string> | undefined | Promise<Record<string, string> | undefined>;
}

/** Resolves with the values, or with undefined if the editor cancels. */
export async function askInForm({
  kind,
  heading,
  fields,
  values,
  check,
}: FormDialog): Promise<Values | undefined> {
  const form = Object.assign(create('cms-form-builder', { identifier: `HtmlEditor.${kind}` }), {
    schema: {
      schema: { fields: fields.map((field) => ({ ...field, value: values[field.name] })), actions: [] },
    },
  });
  const apply = dialogButton(t('editorApply'), { class: 'btn btn-primary' });
  const dialog = create('cms-dialog', { heading }, form, cancelButton(), apply);
  apply.onclick = () => form.submit();
  form.addEventListener('cms.schema-loaded', () => form.focus());
  form.addEventListener('cms.schema-submitting', async (event) => {
    event.preventDefault();
    const errors = await check?.(form.values);
    if (errors) form.showErrors(errors);
    else dialog.close('apply');
  });
  return (await askInDialog(dialog)) ? form.values : undefined;
}

export const canPickFiles = (host: HtmlEditor): boolean => host.hasAttribute('browse-url') || canUpload(host);

export function fileField(
  host: HtmlEditor,
  title: string,
  file: StoredFile | undefined,
  accept?: string,
): SchemaField {
  const [url, browseUrl] = [host.getAttribute('upload-url'), host.getAttribute('browse-url')];
  const setUp = (field?: CmsUploadField): void => field && passUploadSettings(host, field);
  const data = { files: file ? [file] : [], createFileEndpoint: { url }, browseUrl, accept, setUp };
  return { name: 'File', title, component: 'UploadField', validation: { required: true }, data };
}

/** The file that the editor has chosen in that field, if it is another than before. */
export const pickedIn = ({ File }: Values): StoredFile | undefined =>
  (File as { described?: StoredFile[] } | undefined)?.described?.[0];
