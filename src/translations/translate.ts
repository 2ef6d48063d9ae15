import { redrawAll } from '../redraws.js';
import { singleton, startOnce } from '../singleton.js';
import { english, type Message, type MessageKey } from './english.js';

export type Dictionary = Partial<Record<MessageKey, Message>>;

const store = singleton('translations', () => ({
  /** The page's own messages, by language. They come before the shipped ones. */
  own: new Map<string, Dictionary>(),
  shipped: new Map<string, Dictionary>(),
  fetches: new Map<string, Promise<void> | undefined>(),
}));

const loaders = new Map<string, () => Promise<{ default: Dictionary }>>([
  ['ar', () => import('./ar.js')],
  ['de', () => import('./de.js')],
  ['es', () => import('./es.js')],
  ['fr', () => import('./fr.js')],
]);

const declaredLanguage = (): string => globalThis.document?.documentElement.lang.replace('_', '-') ?? '';
const baseLanguage = (): string => declaredLanguage().toLowerCase().split('-')[0]!;

startOnce('language', () => {
  void translationsArriving();
  new MutationObserver(redrawAll).observe(document.documentElement, { attributeFilter: ['lang'] });
});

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
  store.own.set(tag, { ...store.own.get(tag), ...messages });
  redrawAll();
}

/** Fetches the shipped messages of the page's language, once. Gives a promise for as long as they are on their way. */
export function translationsArriving(): Promise<void> | undefined {
  const [language, { fetches, shipped }] = [baseLanguage(), store];
  if (!fetches.has(language)) {
    const fetching = loaders
      .get(language)?.()
      .then((module) => void shipped.set(language, module.default), console.warn)
      .then(() => {
        fetches.set(language, undefined);
        redrawAll();
      });
    fetches.set(language, fetching);
  }
  return fetches.get(language);
}

/** For a text in the light DOM, which no redraw reaches: writes it now, and again when its translation is there. */
export function writeTranslated(write: () => unknown): void {
  write();
  void translationsArriving()?.then(write);
}

function lookUp(key: MessageKey): Message {
  const base = baseLanguage();
  const { own, shipped } = store;
  void translationsArriving();
  const dictionaries = [
    own.get(declaredLanguage().toLowerCase()),
    own.get(base),
    shipped.get(base),
    own.get('en'),
    english,
  ];
  return dictionaries.find((each) => each?.[key])?.[key] ?? key;
}

const formatters = new Map<string, unknown>();

/** Making an `Intl` object takes far longer than using one. */
export function kept<T>(kind: string, make: (language: string) => T): T {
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
