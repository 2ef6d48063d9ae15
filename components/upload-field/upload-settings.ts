import { isAllowed, warn } from '../../src/element/warn.js';
import { isCategory } from '../../src/files/categories.js';
import { conflictRules, type ConflictRule } from '../../src/files/conflicts.js';
import { browseUrlFor, uploadUrlIn } from '../../src/protocol/stock-files.js';
import { fileInputOf, readFieldSettings, stockSchemaOf, type FieldSettings } from './settings.js';

/** How a field takes and sends files. */
export interface UploadSettings extends FieldSettings {
  url: string;
  tusUrl: string;
  /** Where existing files are listed, if the editor may choose from them. */
  browseUrl: string;
  /** The name of the multipart part that holds the file. */
  uploadName: string;
  folder: string | undefined;
  conflict: ConflictRule | 'ask' | undefined;
  accept: string;
  maxFiles: number;
  maxFileSize: number;
  reorderable: boolean;
}

function limit(field: Element, attribute: string): number | undefined {
  const text = field.getAttribute(attribute);
  if (!text) return undefined;
  if (/^[1-9]\d*$/.test(text.trim())) return Number(text);
  warn(field, `${attribute} must be a whole number above zero, not "${text}".`);
  return undefined;
}

/** A bare word is an extension, so a category in the plural would refuse every file. */
function acceptOf(field: Element): string {
  const accept = field.getAttribute('accept') ?? fileInputOf(field)?.accept ?? '';
  for (const word of accept.toLowerCase().split(/[\s,]+/))
    if (word.endsWith('s') && isCategory(word.slice(0, -1)))
      warn(
        field,
        `accept has "${word}", which is read as an extension. The category is "${word.slice(0, -1)}".`,
      );
  return accept;
}

export function readSettings(field: Element): UploadSettings {
  const own = readFieldSettings(field);
  const { multiple } = own;
  const stock = stockSchemaOf(field)?.data;
  const text = (attribute: string): string | undefined => field.getAttribute(attribute) || undefined;
  const conflict = text('conflict');
  return {
    ...own,
    url: text('url') ?? uploadUrlIn(stock) ?? '',
    tusUrl: text('tus-url') ?? '',
    browseUrl: field.getAttribute('browse-url') ?? (stock?.canAttach ? browseUrlFor(stock) : ''),
    uploadName: text('upload-name') ?? 'Upload',
    folder: text('folder') ?? stock?.parentid?.toString(),
    conflict:
      conflict && isAllowed(field, 'conflict', conflict, [...conflictRules, 'ask']) ? conflict : undefined,
    accept: acceptOf(field),
    maxFiles: multiple ? (limit(field, 'max-files') ?? (stock?.maxFiles || Infinity)) : 1,
    maxFileSize: limit(field, 'max-file-size') ?? Math.round((stock?.maxFilesize || Infinity) * 1024 ** 2),
    // Silverstripe does not keep the order of a relation unless a module has it do so.
    reorderable: multiple && (!stock || field.hasAttribute('reorderable')),
  };
}
