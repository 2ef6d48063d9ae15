import { categoryOf, extensionOf } from './categories.js';

const office = 'application/vnd.openxmlformats-officedocument';

/** A table of its own, so that the store needs no other package. Scripts are left out: no browser may run one. */
const extensionsByType = {
  'image/jpeg': 'jpg jpeg',
  'image/png': 'png',
  'image/gif': 'gif',
  'image/webp': 'webp',
  'image/avif': 'avif',
  'image/heic': 'heic',
  'image/heif': 'heif',
  'image/svg+xml': 'svg',
  'image/bmp': 'bmp',
  'image/tiff': 'tif tiff',
  'image/vnd.microsoft.icon': 'ico',
  'text/plain': 'txt',
  'text/csv': 'csv',
  'text/markdown': 'md',
  'text/calendar': 'ics',
  'text/vtt': 'vtt',
  'text/css': 'css',
  'text/html': 'html htm',
  'application/json': 'json',
  'application/xml': 'xml',
  'application/pdf': 'pdf',
  'application/rtf': 'rtf',
  'application/epub+zip': 'epub',
  'application/msword': 'doc',
  'application/vnd.ms-excel': 'xls',
  'application/vnd.ms-powerpoint': 'ppt',
  [`${office}.wordprocessingml.document`]: 'docx',
  [`${office}.spreadsheetml.sheet`]: 'xlsx',
  [`${office}.presentationml.presentation`]: 'pptx',
  'application/vnd.oasis.opendocument.text': 'odt',
  'application/vnd.oasis.opendocument.spreadsheet': 'ods',
  'application/vnd.oasis.opendocument.presentation': 'odp',
  'audio/mpeg': 'mp3',
  'audio/mp4': 'm4a',
  'audio/aac': 'aac',
  'audio/wav': 'wav',
  'audio/flac': 'flac',
  'audio/ogg': 'ogg oga opus',
  'video/mp4': 'mp4 m4v',
  'video/quicktime': 'mov',
  'video/webm': 'webm',
  'video/ogg': 'ogv',
  'video/x-msvideo': 'avi',
  'video/x-matroska': 'mkv',
  'video/mpeg': 'mpg mpeg',
  'video/x-ms-wmv': 'wmv',
  'application/zip': 'zip',
  'application/gzip': 'gz tgz',
  'application/x-tar': 'tar',
  'application/x-bzip2': 'bz2',
  'application/x-xz': 'xz',
  'application/x-7z-compressed': '7z',
  'application/vnd.rar': 'rar',
  'font/woff2': 'woff2',
};

const types = new Map(
  Object.entries(extensionsByType).flatMap(([type, list]) => list.split(' ').map((each) => [each, type])),
);

export const mimeTypeOf = (filename: string): string =>
  types.get(extensionOf(filename)) ?? 'application/octet-stream';

/** Other names that systems and pages use for the same types. */
const aliases: Record<string, string[]> = {
  zip: ['application/x-zip-compressed'],
  rar: ['application/x-rar-compressed'],
  ico: ['image/x-icon'],
  xml: ['text/xml'],
};

/** Every type under which an `accept` may mean a file of this name. */
export function mimeTypesOf(filename: string): string[] {
  const [category, extension] = [categoryOf(filename), extensionOf(filename)];
  const kind = /image|audio|video/.test(category ?? '') ? category : 'application';
  const guessed = category ? [`${kind}/${extension}`, `${kind}/x-${extension}`] : [];
  const known = types.has(extension) ? [types.get(extension)!] : [];
  return [...known, ...guessed, ...(Object.hasOwn(aliases, extension) ? aliases[extension]! : [])];
}
