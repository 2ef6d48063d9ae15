import { on, type GridColumn } from 'cms-elements';
import 'cms-elements/legacy-bridge';

const columns: GridColumn[] = [{ name: 'fruit', title: 'Fruit' }];
const grid = document.querySelector('cms-grid-field')!;
grid.columns = columns;
grid.rows = [{ fruit: 'Pear' }, { fruit: 'Apple' }];

on('cms.upload-finished', (_event, { file }) => (document.title = `Stored ${file.id}`));

export function mistakes(): void {
  // @ts-expect-error -- there is no such mode
  document.createElement('cms-preview-panel').mode = 'wide';
  // @ts-expect-error -- the detail has no such key
  document.addEventListener('cms.grid-reloaded', (event) => event.detail.rows);
}
