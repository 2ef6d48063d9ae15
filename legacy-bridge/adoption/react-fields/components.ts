// For each React component that is known: what the stock client posts while it is untouched, and what it shows.
import type { SendInit } from '../../../src/requests/types.js';
import { listOf, objectOf, scalarOf, type ReactField } from './read-field.js';
import { blockTitles, linkTitles } from './stored-titles.js';

export interface Carried {
  /** The values to post under the field's name. */
  posted: string[];
  /** The titles of what it holds, or the way to ask the server for them. Absent if they cannot be had. */
  shown?: string[] | ((send: SendInit) => Promise<string[]>);
}

/** Gives nothing for markup of another shape than the known one, since a guess might be stored. */
type Carrier = (field: ReactField) => Carried | undefined;

/** A list of choices that has no input, and whose schema holds those that are chosen. */
function choices(valueKey: string, titleKey: string): Carrier {
  return ({ name, schema }) => {
    if (!name || !('value' in schema)) return undefined;
    const chosen = listOf(schema.value)
      .slice(0, schema.multi ? undefined : 1)
      .map(objectOf);
    const values = chosen.map((each) => scalarOf(each[valueKey]));
    if (!values.every((value) => value !== undefined)) return undefined;
    const shown = chosen.map((each) => scalarOf(each[titleKey]) ?? '');
    if (schema.disabled) return { posted: [], shown };
    return { posted: values.length ? values : [''], shown };
  };
}

const tree: Carrier = ({ schema, state, controls: [input] }) => {
  if (!input) return undefined;
  const { valueObjects, valueObject } = objectOf(state.data);
  const titles = listOf(valueObjects ?? valueObject).map((each) => scalarOf(objectOf(each).title) ?? '');
  // A record that is gone has no title, but its id is still stored.
  const ids = input.value.split(',').filter((id) => id && id !== '0');
  return { posted: schema.disabled ? [] : [input.value], shown: titles.length ? titles : ids };
};

const links: Carrier = ({ controls: [input] }) => {
  if (!input) return undefined;
  // The server renders a list as JSON, but is sent it with commas only.
  const value = input.value.replace(/^\[|\]$/g, '');
  const ids = value.split(',').filter(Number);
  return { posted: input.disabled ? [] : [value], shown: ids.length ? (send) => linkTitles(send, ids) : [] };
};

/** Only blocks that are open for editing are posted with their page. */
const blocks: Carrier = ({ schema }) => {
  const area = Number(schema['elemental-area-id']);
  return { posted: [], shown: area ? (send) => blockTitles(send, area) : [] };
};

const storesNothing: Carrier = () => ({ posted: [] });

export const carriers = new Map<string, Carrier>([
  ['TagField', choices('Value', 'Title')],
  ['SearchableDropdownField', choices('value', 'label')],
  ['TreeDropdownField', tree],
  ['LinkField', links],
  ['ElementEditor', blocks],
  ['HistoryViewer', storesNothing],
  ['UsedOnTable', storesNothing],
]);
