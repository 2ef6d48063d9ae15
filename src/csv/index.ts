// Needs no DOM, so that a server can read and write files exactly as the grid does.
export type { Column, Row, ValueType } from '../values/columns.js';
export { fold, searchTerms } from '../values/fold.js';
export type { CellValue } from './cell-values.js';
export type { CsvQuestion } from './conventions.js';
export {
  maxCsvBytes,
  problemAt,
  readCsv,
  type CsvChoices,
  type CsvProblem,
  type CsvReading,
} from './read.js';
export { writeCsv } from './write.js';
