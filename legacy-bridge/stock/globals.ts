// The global helpers that modules call. Each gives way to one that the page has.
import { parseHtml } from '../../src/dom/create.js';
import { notify } from '../../src/events/bus.js';
import type { NoticeType } from '../../src/events/event-map.js';
import { editors } from '../../src/html/editors.js';
import type { JQuery } from '../jquery-types.js';

const noticeTypes: Record<string, NoticeType> = {
  good: 'success',
  success: 'success',
  bad: 'error',
  error: 'error',
  warning: 'warning',
};

const statusMessage = (text: unknown, type = ''): void => notify(String(text), noticeTypes[type] ?? 'info');

function createI18n(): object {
  const dictionaries: Record<string, Record<string, string>> = {};
  const fill = (text: string, values: Record<string, unknown>): string =>
    text.replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));
  const i18n = {
    currentLocale: document.documentElement.lang.replace('-', '_') || 'en_US',
    getLocale: () => i18n.currentLocale,
    setLocale: (locale: string) => {
      i18n.currentLocale = locale;
    },
    addDictionary: (locale: string, texts: Record<string, string>) =>
      void Object.assign((dictionaries[locale] ??= {}), texts),
    _t(key: string, fallback = ''): string {
      const locales = [i18n.currentLocale, i18n.currentLocale.split('_')[0]!, 'en_US', 'en'];
      return locales.map((locale) => dictionaries[locale]?.[key]).find(Boolean) ?? fallback;
    },
    sprintf: (text: string, ...values: unknown[]) =>
      text.replace(/%[sd%]/g, (mark) => (mark === '%%' ? '%' : String(values.shift() ?? mark))),
    inject: fill,
  };
  return i18n;
}

export function addGlobals(): void {
  const scope = window as unknown as Record<string, unknown> & {
    ss?: { i18n?: object; editorWrappers?: object };
  };
  scope.statusMessage ??= statusMessage;
  scope.errorMessage ??= (text: unknown) => statusMessage(text, 'error');
  const ss = (scope.ss ??= {});
  ss.i18n ??= createI18n();
  scope.i18n ??= ss.i18n;
  // Editors that a script has listed already count too.
  if (ss.editorWrappers) Object.setPrototypeOf(editors, ss.editorWrappers);
  else ss.editorWrappers = editors;
}

export function addNotices($: JQuery): void {
  // Its text is markup, which a toast does not show.
  $.noticeAdd ??= ({ text = '', type }) => statusMessage(parseHtml(text).textContent, type);
}
