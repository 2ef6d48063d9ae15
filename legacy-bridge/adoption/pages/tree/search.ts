// The search of the Pages section, whose results the server shows as a list.
import { create } from '../../../../src/dom/create.js';
import { first } from '../../../../src/dom/query.js';
import { readJson } from '../../../../src/element/warn.js';
import { emit, notify } from '../../../../src/events/bus.js';
import type { SchemaField } from '../../../../src/forms/schema-types.js';
import { askForSchema } from '../../../../src/protocol/headers.js';
import { parseJson } from '../../../../src/protocol/json.js';
import { borrowFromKit } from '../../../borrow.js';

interface Search {
  formSchemaUrl: string;
  name: string;
  placeholder: string;
  filters: Record<string, unknown>;
}

interface SearchForm {
  schema: { action: string; fields: SchemaField[] };
  state: { fields: SchemaField[] };
}

const searchOf = (holder = first(document, '.search-holder--cms')!): Search =>
  readJson(holder, 'data-schema', holder.dataset.schema) as Search;

let known: SearchForm | undefined;

async function searchForm(): Promise<SearchForm> {
  const send = (await borrowFromKit()).requestsFor(document.body);
  const headers = askForSchema('schema,state');
  known ??= parseJson(await send({ url: searchOf().formSchemaUrl, headers, quiet: true })) as SearchForm;
  return known;
}

function queryOf(values: Record<string, unknown>): URLSearchParams {
  const given = Object.entries(values).filter(([, value]) => value);
  return new URLSearchParams(
    given.map(([name, value]) => [`q[${name.replace('Search__', '')}]`, String(value)]),
  );
}

/** With no filter class the server does not search, and a module may have replaced the usual one. */
export async function queryForTerm(Term: string): Promise<URLSearchParams> {
  const { fields } = (await searchForm()).state;
  return queryOf({ FilterClass: fields.find(({ name }) => name === 'Search__FilterClass')?.value, Term });
}

export async function showSearch(button: HTMLElement): Promise<void> {
  const { t } = await borrowFromKit();
  const { name, placeholder, filters } = searchOf();
  const given = await searchForm().catch((error: Error) => notify(error.message, 'error'));
  if (!given) return;
  const fields = [{ name, title: placeholder, autoFocus: true }, ...given.schema.fields];
  const builder = create('cms-form-builder', { identifier: 'Pages.Search' });
  builder.schema = { ...given, schema: { fields, actions: [] } };
  const submit = create(
    'button',
    { type: 'button', slot: 'actions', class: 'btn btn-primary' },
    t('gridSearch'),
  );
  const dialog = create('cms-dialog', { heading: button.title, open: '' }, builder, submit);
  submit.onclick = () => builder.submit();
  builder.addEventListener('cms.schema-loaded', () => {
    builder.values = { ...builder.values, ...filters };
    builder.focus();
  });
  builder.addEventListener('cms.schema-submitting', (event) => {
    event.preventDefault();
    dialog.close();
    emit('cms.navigate', { url: `${given.schema.action}?${queryOf(builder.values)}` });
  });
  dialog.addEventListener('cms.dialog-closed', () => dialog.remove());
  document.body.append(dialog);
}
