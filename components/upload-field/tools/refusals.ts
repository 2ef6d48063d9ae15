import { describeAccepted, isAccepted, parseAccept } from '../../../src/files/accept.js';
import { formatBytes } from '../../../src/translations/format-bytes.js';
import { t } from '../../../src/translations/translate.js';
import type { UploadSettings } from './settings.js';

/** Why `file` may not be sent, given how many places in the field are taken. */
export function refusalOf(file: File, settings: UploadSettings, taken: number): string | undefined {
  const { maxFileSize, maxFiles, url, tusUrl } = settings;
  const rules = parseAccept(settings.accept);
  if (!isAccepted(file, rules)) return t('uploadWrongType', { types: describeAccepted(rules) });
  if (file.size > maxFileSize) return t('uploadTooLarge', { size: formatBytes(maxFileSize) });
  if (taken >= maxFiles) return t('uploadTooMany', { count: maxFiles });
  return url || tusUrl ? undefined : t('uploadNoUrl');
}
