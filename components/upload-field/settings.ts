import { isAllowed, readJson, warn } from '../../src/element/warn.js';
import type { StoredFile } from '../../src/events/event-map.js';

import { conflictRules, type ConflictRule } from '../../src/files/conflicts.js';

/** How a field behaves. Attributes come first, then the `data-schema` of stock markup inside it. */
export interface UploadSettings {
  name: string;
  url: string;
  tusUrl: string;
  /** Where existing files are listed, if the editor may choose from them. */
  browseUrl: string;
  /** The name of the multipart part that holds the file. */
  uploadName: string;
  /** The name under which the form posts each id. */
  valueName: string;
  folder: string | undefined;
  conflict: ConflictRule | 'ask' | undefined;
  accept: string;
  multiple: boolean;
  maxFiles: number;
  maxFileSize: number;
  disabled: boolean;
  readonly: boolean;
  required: boolean;
  reorderable: boolean;
  canUpload: boolean;
}

interface StockSchema {
  name?: string;
  disabled?: boolean;
  readOnly?: boolean;
  validation?: { required?: boolean };
  data?: {
    createFileEndpoint?: { url?: string };
    /** In MiB. */
    maxFilesize?: number | null;
    maxFiles?: number | null;
    multi?: boolean;
    parentid?: number | null;
    canUpload?: boolean;
    canAttach?: boolean;
  };
}

export const settingAttributes = [
  ...['name', 'url', 'upload-name', 'value-name', 'folder', 'accept', 'multiple'],
  ...[
    'max-files',
    'max-file-size',
    'disabled',
    'readonly',
    'required',
    'tus-url',
    'browse-url',
    'conflict',
    'reorderable',
  ],
];

export function acceptsFiles({ disabled, readonly, canUpload }: UploadSettings): boolean {
  return canUpload && !disabled && !readonly;
}

export function fileInputOf(field: Element): HTMLInputElement | null {
  return field.querySelector('input[type=file]');
}

function limit(field: Element, attribute: string): number | undefined {
  const text = field.getAttribute(attribute);
  if (!text) return undefined;
  if (/^[1-9]\d*$/.test(text.trim())) return Number(text);
  warn(field, `${attribute} must be a whole number above zero, not "${text}".`);
  return undefined;
}

export function readSettings(field: Element): UploadSettings {
  const schema = readJson(field, 'data-schema', fileInputOf(field)?.dataset.schema) as
    StockSchema | undefined;
  const stock = schema?.data;
  const text = (attribute: string): string | undefined => field.getAttribute(attribute) || undefined;
  const name = text('name') ?? schema?.name ?? '';
  const multiple = field.hasAttribute('multiple') || Boolean(stock?.multi);
  const conflict = text('conflict');
  return {
    name,
    multiple,
    url: text('url') ?? stock?.createFileEndpoint?.url ?? '',
    tusUrl: text('tus-url') ?? '',
    browseUrl: field.getAttribute('browse-url') ?? (stock?.canAttach ? 'admin/graphql' : ''),
    uploadName: text('upload-name') ?? 'Upload',
    valueName: text('value-name') ?? (name && `${name}[Files][]`),
    folder: text('folder') ?? stock?.parentid?.toString(),
    conflict:
      conflict && isAllowed(field, 'conflict', conflict, [...conflictRules, 'ask']) ? conflict : undefined,
    accept: text('accept') ?? '',
    maxFiles: multiple ? (limit(field, 'max-files') ?? (stock?.maxFiles || Infinity)) : 1,
    maxFileSize: limit(field, 'max-file-size') ?? Math.round((stock?.maxFilesize || Infinity) * 1024 ** 2),
    disabled: field.matches(':disabled') || Boolean(schema?.disabled),
    readonly: field.hasAttribute('readonly') || Boolean(schema?.readOnly),
    required: field.hasAttribute('required') || Boolean(schema?.validation?.required),
    // Silverstripe does not keep the order of a relation unless a module has it do so.
    reorderable: multiple && (!stock || field.hasAttribute('reorderable')),
    // With nowhere to upload to, a field that can browse is only a picker.
    canUpload:
      stock?.canUpload !== false && (Boolean(stock || text('url') || text('tus-url')) || !text('browse-url')),
  };
}

/** The descriptions of attached files in the `data-state` of stock markup. */
export function stockFiles(field: Element): StoredFile[] {
  const state = readJson(field, 'data-state', fileInputOf(field)?.dataset.state);
  const files = (state as { data?: { files?: unknown } } | undefined)?.data?.files;
  return Array.isArray(files) ? files : [];
}
