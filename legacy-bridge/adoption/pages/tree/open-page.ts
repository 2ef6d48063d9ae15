// Keeps the form of the open page in step with what is done to it in the tree.
import { first } from '../../../../src/dom/query.js';
import { emit } from '../../../../src/events/bus.js';
import { setField } from '../../markup.js';

const fieldNamed = (name: string): HTMLInputElement | null =>
  first(document, `.cms-edit-form input[name=${name}]`);

export const openPageId = (): string | undefined => fieldNamed('ID')?.value;

/** Returns false if it has unsaved changes, and so is left alone. */
export function reloadForm(): boolean {
  const container = first<HTMLElementTagNameMap['cms-container']>(document, 'cms-container')!;
  if (!container.dirty) void container.loadFragments(location.href, ['CurrentForm', 'Breadcrumbs']);
  emit('cms.preview-refresh', null);
  return !container.dirty;
}

/** The form posts a parent too, and would move the page back. */
export function followMove(id: string, parent: string): void {
  if (id !== openPageId() || reloadForm()) return;
  first(document, `.cms-edit-form [name=ParentType][value=${parent === '0' ? 'root' : 'subpage'}]`)?.click();
  const input = fieldNamed('ParentID');
  if (input) setField(input, parent);
}
