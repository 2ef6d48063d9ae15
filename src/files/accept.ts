import { t } from '../translations/translate.js';
import { categories, isCategory } from './categories.js';
import { mimeTypesOf } from './mime-types.js';

/** The rules of an `accept` attribute, in lower case: extensions with their dot, MIME types and categories. */
export function parseAccept(list: string): string[] {
  const rules = list.toLowerCase().match(/[^\s,]+/g) ?? [];
  return rules.map((rule) => (/^\.|\//.test(rule) || isCategory(rule) ? rule : `.${rule}`));
}

/** The rules as a native input understands them. */
export const withoutCategories = (rules: string[]): string[] =>
  rules.flatMap((rule) => (isCategory(rule) ? categories[rule].map((each) => `.${each}`) : rule));

export function isAccepted(file: { name: string; type?: string }, rules: string[]): boolean {
  // A system names a type as it likes, or not at all: Windows has a CSV file as Excel's. So the extension counts too.
  const types = [file.type ?? '', ...mimeTypesOf(file.name)];
  const matches = (rule: string): boolean => {
    if (rule.startsWith('.')) return file.name.toLowerCase().endsWith(rule);
    if (rule.endsWith('/*'))
      return rule === '*/*' || types.some((type) => type.startsWith(rule.slice(0, -1)));
    return types.includes(rule);
  };
  return !rules.length || withoutCategories(rules).some(matches);
}

const categoryKeys = {
  image: 'filesImages',
  document: 'filesDocuments',
  audio: 'filesAudio',
  video: 'filesVideo',
  archive: 'filesArchives',
} as const;

/** The allowed types as an editor would write them: `Images, PDF`. */
export function describeAccepted(rules: string[]): string {
  const describe = (rule: string): string => {
    const kind = rule.replace(/\/\*$/, '');
    return isCategory(kind) ? t(categoryKeys[kind]) : rule.replace(/^.*?[./]/, '').toUpperCase();
  };
  return rules
    .filter((rule) => rule !== '*/*')
    .map(describe)
    .join(', ');
}
