// How a picker's options are asked for, and the shapes of the answers. docs/picker.md describes them.
import { withParameters } from '../dom/urls.js';
import { RequestError } from '../requests/errors.js';
import type { SendInit } from '../requests/types.js';
import { t } from '../translations/translate.js';
import { parseJson } from './json.js';
import { stockTokenHeader } from './tokens.js';

/** Other keys pass through to the injector's component. */
export interface OptionData {
  value: string | number;
  label: string;
  group?: string;
  disabled?: boolean;
  [key: string]: unknown;
}

export interface OptionList {
  options: OptionData[];
  /** Whether the server has more that match. */
  more?: boolean;
}

export type OptionFetcher = (
  term: string,
  signal: AbortSignal,
) => Promise<OptionData[] | OptionList> | OptionData[] | OptionList;

type Entry = Record<string, unknown>;

/** Ours, and those of Select2, Django's autocomplete, jQuery UI and Silverstripe. */
function optionsOf(entry: Entry | string | null): OptionData[] {
  if (typeof entry === 'string') return [{ value: entry, label: entry }];
  const value = entry?.id ?? entry?.value ?? entry?.Value;
  const label = String(entry?.label ?? entry?.text ?? entry?.title ?? entry?.Title ?? entry?.value ?? value);
  if (Array.isArray(entry?.children) && value === undefined)
    return entry.children.flatMap(optionsOf).map((option) => ({ ...option, group: label }));
  if (typeof value !== 'string' && typeof value !== 'number') return [];
  const group = typeof entry!.group === 'string' ? entry!.group : undefined;
  const below = Array.isArray(entry!.children) ? entry!.children.flatMap(optionsOf) : [];
  return [{ ...entry, value, label, group, disabled: Boolean(entry!.disabled) }, ...below];
}

export function optionsAt(src: string, send: SendInit): OptionFetcher {
  return async (term, signal) => {
    const headers = { Accept: 'application/json', ...stockTokenHeader(src) };
    const response = await send({ url: withParameters(src, { term }), signal, quiet: true, headers });
    const json = parseJson(response) as (Entry & { pagination?: Entry }) | undefined;
    const list = [json, json?.options, json?.results, json?.items].find(Array.isArray);
    if (!list) throw new RequestError(t('requestUnexpected'), response);
    return { options: list.flatMap(optionsOf), more: Boolean(json!.more ?? json!.pagination?.more) };
  };
}
