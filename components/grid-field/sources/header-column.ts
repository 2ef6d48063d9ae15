import type { ValueType } from '../../../src/values/columns.js';
import { headingOf } from '../table-parts.js';
import type { GridColumn } from '../types.js';

/** What a header cell says about its column. */
export function columnOf(header: HTMLElement, fallbackName?: string): GridColumn {
  const { name, type, options, editable, required } = header.dataset;
  const title = headingOf(header);
  return {
    name: name ?? fallbackName ?? title,
    title,
    type: type as ValueType | undefined,
    options: options?.split('|'),
    editable: editable !== undefined,
    required: required !== undefined,
  };
}
