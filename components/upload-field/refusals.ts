import { formatBytes, t } from '../../src/translations/translate.js';
import type { UploadSettings } from './settings.js';

/** Systems that do not know these give them an empty or generic type. */
const typesByExtension: Record<string, string> = {
  heic: 'image/heic',
  heif: 'image/heif',
  avif: 'image/avif',
};

export function extensionOf(filename: string): string {
  return /\.([^.]+)$/.exec(filename)?.[1]?.toLowerCase() ?? '';
}

function isAccepted(file: File, accept: string[]): boolean {
  const types = [file.type, String(typesByExtension[extensionOf(file.name)] ?? '')];
  return accept.some((rule) => {
    if (rule.startsWith('.')) return file.name.toLowerCase().endsWith(rule);
    return (
      rule === '*/*' ||
      types.some((type) => (rule.endsWith('/*') ? type.startsWith(rule.slice(0, -1)) : type === rule))
    );
  });
}

/** The allowed types as an editor would write them: `JPG, PNG`. */
export function describeAccepted(accept: string[]): string {
  return accept.map((rule) => (rule.startsWith('.') ? rule.slice(1).toUpperCase() : rule)).join(', ');
}

/** Why `file` may not be sent, given how many places in the field are taken. */
export function refusalOf(file: File, settings: UploadSettings, taken: number): string | undefined {
  const { accept, maxFileSize, maxFiles, url } = settings;
  if (accept.length && !isAccepted(file, accept))
    return t('uploadWrongType', { types: describeAccepted(accept) });
  if (file.size > maxFileSize) return t('uploadTooLarge', { size: formatBytes(maxFileSize) });
  if (taken >= maxFiles) return t('uploadTooMany', { count: maxFiles });
  return url ? undefined : t('uploadNoUrl');
}
