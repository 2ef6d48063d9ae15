import type { Column } from 'cms-elements/csv';
import { productStatuses } from '../database/schema.js';

/** Of the grid, and so of its CSV files. */
export const productColumns: Column[] = [
  { name: 'Title', required: true },
  { name: 'Code', required: true },
  { name: 'Price', type: 'number', required: true },
  { name: 'Stock', type: 'integer' },
  { name: 'Status', options: productStatuses },
  { name: 'Added', type: 'date' },
];

export const editableColumns = ['Price', 'Stock', 'Status'];
