import { readJson } from '../../src/element/warn.js';
import type { StoredFile } from '../../src/events/event-map.js';
import type { StockFileSettings } from '../../src/protocol/stock-files.js';

/** What a field is to its form. Attributes come first, then the `data-schema` of stock markup inside it. */
export interface FieldSettings {
  name: string;
  /** The name under which the form posts each id. */
  valueName: string;
  multiple: boolean;
  disabled: boolean;
  readonly: boolean;
  required: boolean;
  canUpload: boolean;
  /** Whether the page's own file input holds the files, for want of an address to upload them to. */
  postsWithForm: boolean;
}

interface StockSchema {
  name?: string;
  disabled?: boolean;
  readOnly?: boolean;
  validation?: { required?: boolean };
  data?: StockFileSettings & {
    /** In MiB. */
    maxFilesize?: number | null;
    maxFiles?: number | null;
    multi?: boolean;
    parentid?: number | null;
    canUpload?: boolean;
    canAttach?: boolean;
  };
}

export const settingAttributes =
  'name url upload-name value-name folder accept multiple max-files max-file-size disabled readonly required tus-url browse-url conflict reorderable'.split(
    ' ',
  );

export function acceptsFiles({ disabled, readonly, canUpload }: FieldSettings): boolean {
  return canUpload && !disabled && !readonly;
}

/** Marks a file input that the field has added itself. */
export const addedInput = 'data-added';

export function fileInputOf(field: Element): HTMLInputElement | null {
  return field.querySelector('input[type=file]');
}

export function stockSchemaOf(field: Element): StockSchema | undefined {
  return readJson(field, 'data-schema', fileInputOf(field)?.dataset.schema) as StockSchema | undefined;
}

export function readFieldSettings(field: Element): FieldSettings {
  const schema = stockSchemaOf(field);
  const stock = schema?.data;
  const text = (attribute: string): string | null => field.getAttribute(attribute);
  const input = fileInputOf(field);
  const hasAddress = Boolean(schema || text('url') || text('tus-url') || text('browse-url'));
  const holder = input && !hasAddress && !input.hasAttribute(addedInput) ? input : undefined;
  const name = holder?.name || text('name') || schema?.name || input?.name || text('value-name') || '';
  return {
    name,
    valueName: text('value-name') || (name && `${name}[Files][]`),
    multiple: field.hasAttribute('multiple') || Boolean(stock?.multi || holder?.multiple),
    disabled: field.matches(':disabled') || Boolean(schema?.disabled || holder?.disabled),
    readonly: field.hasAttribute('readonly') || Boolean(schema?.readOnly),
    required: field.hasAttribute('required') || Boolean(schema?.validation?.required),
    // With nowhere to upload to, a field that can browse is only a picker.
    canUpload:
      stock?.canUpload !== false && (Boolean(stock || text('url') || text('tus-url')) || !text('browse-url')),
    postsWithForm: Boolean(holder),
  };
}

/** The descriptions of attached files in the `data-state` of stock markup. */
export function stockFiles(field: Element): StoredFile[] {
  const state = readJson(field, 'data-state', fileInputOf(field)?.dataset.state);
  const files = (state as { data?: { files?: unknown } } | undefined)?.data?.files;
  return Array.isArray(files) ? files : [];
}
