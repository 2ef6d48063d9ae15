// Where a page goes, in the form that adds one and in its settings. The server looks at `ParentID` alone.
import { all, first } from '../../../src/dom/query.js';
import { safely } from '../../../src/dom/safely.js';
import { withParameters } from '../../../src/dom/urls.js';
import { notify } from '../../../src/events/bus.js';
import { parseJson } from '../../../src/protocol/json.js';
import { borrowFromKit } from '../../borrow.js';
import { setField } from '../markup.js';
import { disallowedUnder, hintsIn } from './hints.js';

export const placeRadios = ':is([name=ParentType], [name=ParentModeField])';

const parentInput = (form: HTMLFormElement): HTMLInputElement | null => first(form, 'input[name=ParentID]');

const wantsParent = (form: HTMLFormElement): boolean =>
  Boolean(first(form, `${placeRadios}:is([value=subpage], [value=child]):checked`));

async function refusedTypes(form: HTMLFormElement, parentId: string): Promise<unknown> {
  if (!Number(parentId)) return disallowedUnder(hintsIn(form), 'Root');
  const url = withParameters(safely(form).getAttribute('data-childfilter')!, { ParentID: parentId });
  // If it cannot be asked, the server refuses a wrong type when the form is sent.
  return (await borrowFromKit())
    .requestsFor(form)({ url, background: true })
    .then(parseJson, () => []);
}

async function offerAllowedTypes(form: HTMLFormElement, parent: HTMLInputElement): Promise<void> {
  const { value } = parent;
  const refused = await refusedTypes(form, value);
  if (parent.value !== value || !Array.isArray(refused)) return;
  const types = all<HTMLInputElement>(form, '[name=PageType]');
  for (const type of types) type.disabled = refused.includes(type.value);
  if (!types.some(({ checked, disabled }) => checked && !disabled))
    types.find(({ disabled }) => !disabled)?.click();
}

export function adoptPlacing(element: HTMLElement): void {
  const form = element as HTMLFormElement;
  const parent = parentInput(form);
  safely(form).classList.add('cms-placing');
  if (!parent) return;
  let chosen = parent.value;
  const isAdding = safely(form).hasAttribute('data-childfilter');
  safely(form).addEventListener('change', ({ target }) => {
    if (target === parent && wantsParent(form)) chosen = parent.value;
    if ((target as Element).matches(placeRadios)) setField(parent, wantsParent(form) ? chosen : '0');
    if (target === parent && isAdding) void offerAllowedTypes(form, parent);
  });
  if (isAdding) void offerAllowedTypes(form, parent);
}

/** Or the page would land at the top level. */
export function checkParent(form: HTMLFormElement): Promise<boolean> | undefined {
  const parent = parentInput(form);
  if (!parent || !wantsParent(form) || Number(parent.value)) return undefined;
  parent.closest('cms-picker')?.focus();
  return borrowFromKit().then(({ t }) => {
    notify(t('pagesNeedsParent'), 'error');
    return false;
  });
}
