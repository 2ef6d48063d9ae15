import type { CmsUploadField } from '../../upload-field/index.js';
import type { HtmlEditor } from '../types.js';

const sharedAttributes = ['upload-name', 'tus-url', 'folder', 'conflict', 'max-file-size'];

export const canUpload = (host: HtmlEditor): boolean =>
  Boolean(host.getAttribute('upload-url') || host.getAttribute('tus-url'));

/** Whether files are written by their address, for a site that expands no shortcodes. */
export const storesAddresses = (host: HtmlEditor): boolean => host.hasAttribute('file-urls');

/** The editor uploads through upload fields of its own, which take their settings from it. */
export function passUploadSettings(host: HtmlEditor, field: CmsUploadField): void {
  const attributes = {
    url: 'upload-url',
    ...Object.fromEntries(sharedAttributes.map((name) => [name, name])),
  };
  for (const [fieldsName, editorsName] of Object.entries(attributes)) {
    const value = host.getAttribute(editorsName);
    if (value) field.setAttribute(fieldsName, value);
  }
  field.validators = host.validators ?? [];
  field.mapResponse = host.mapResponse;
}
