import { describeAccepted, isAccepted, parseAccept } from '../../../src/files/accept.js';
import { formatBytes } from '../../../src/translations/format-bytes.js';
import { t } from '../../../src/translations/translate.js';
import type { UploadField } from '../types.js';
import type { UploadSettings } from '../upload-settings.js';

/** Why the field may not take `file`, given how many places in it are taken. */
export function refusalOf(file: File, settings: UploadSettings, taken: number): string | undefined {
  const { maxFileSize, maxFiles, url, tusUrl, postsWithForm } = settings;
  const rules = parseAccept(settings.accept);
  if (!isAccepted(file, rules)) return t('uploadWrongType', { types: describeAccepted(rules) });
  if (file.size > maxFileSize) return t('uploadTooLarge', { size: formatBytes(maxFileSize) });
  if (taken >= maxFiles) return t('uploadTooMany', { count: maxFiles });
  return url || tusUrl || postsWithForm ? undefined : t('uploadNoUrl');
}

/** Rejects with the reason of the first of the page's validators that refuses the file. */
export async function validate({ validators }: UploadField, file: File): Promise<void> {
  for (const validator of validators ?? []) {
    const refusal = await validator(file);
    if (refusal && typeof refusal === 'string') throw new Error(refusal);
  }
}
