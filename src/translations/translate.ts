import { redrawAll } from '../redraws.js';
import { singleton } from '../singleton.js';
import { english, type Message, type MessageKey } from './english.js';

export type Dictionary = Partial<Record<MessageKey, Message>>;

const store = singleton('translations', () => ({
  dictionaries: new Map<string, Dictionary>(),
  defaults: {} as Dictionary,
}));

const declaredLanguage = (): string => globalThis.document?.documentElement.lang.replace('_', '-') ?? '';

export function addDefaults(messages: Dictionary): void {
  Object.assign(store.defaults, messages);
}

addDefaults(english);

/** The page's language as a tag that `Intl` accepts. Back ends often write `en_GB`. */
export function pageLanguage(): string {
  try {
    return Intl.getCanonicalLocales(declaredLanguage() || 'en')[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** Adds or overrides messages for a language. Missing ones fall back to the base language, then to English. */
export function addTranslations(language: string, messages: Dictionary): void {
  const tag = language.replace('_', '-').toLowerCase();
  store.dictionaries.set(tag, { ...store.dictionaries.get(tag), ...messages });
  redrawAll();
}

function lookUp(key: MessageKey): Message {
  const tag = declaredLanguage().toLowerCase();
  const candidates = [tag, tag.replace(/-.*/, ''), 'en'];
  return (
    candidates.map((candidate) => store.dictionaries.get(candidate)?.[key]).find(Boolean) ??
    store.defaults[key] ??
    key
  );
}

const formatters = new Map<string, unknown>();

/** Making an `Intl` object takes far longer than using one. */
function kept<T>(kind: string, make: (language: string) => T): T {
  const key = `${declaredLanguage()} ${kind}`;
  if (!formatters.has(key)) formatters.set(key, make(pageLanguage()));
  return formatters.get(key) as T;
}

export function t(key: MessageKey, values: Record<string, string | number> = {}): string {
  const message = lookUp(key);
  const text =
    typeof message === 'string'
      ? message
      : (message[
          kept('plurals', (language) => new Intl.PluralRules(language)).select(Number(values.count))
        ] ?? message.other);
  const shown = (value: string | number): string =>
    typeof value === 'number' && value > 9999 ? value.toLocaleString(pageLanguage()) : String(value);
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => shown(values[name] ?? placeholder));
}

/** Counts in 1024s, as the limits of most servers do. */
export function formatBytes(bytes: number): string {
  const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];
  const step = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  return kept(
    units[step]!,
    (language) =>
      new Intl.NumberFormat(language, {
        style: 'unit',
        unit: units[step],
        unitDisplay: step ? 'short' : 'long',
        maximumFractionDigits: 1,
      }),
  ).format(bytes / 1024 ** step);
}
