import { t } from '../translations/translate.js';
import { categories, categoryOf, extensionOf, isCategory } from './categories.js';

/** The rules of an `accept` attribute, in lower case: extensions with their dot, MIME types and categories. */
export function parseAccept(list: string): string[] {
  const rules = list.toLowerCase().match(/[^\s,]+/g) ?? [];
  return rules.map((rule) => (/^\.|\//.test(rule) || isCategory(rule) ? rule : `.${rule}`));
}

/** The rules as a native input understands them. */
export const withoutCategories = (rules: string[]): string[] =>
  rules.flatMap((rule) => (isCategory(rule) ? categories[rule].map((each) => `.${each}`) : rule));

/** Systems give types that they do not know, such as HEIC, an empty or generic one, and stored files may have none. */
function typeOf(name: string, given = ''): string {
  if (given && given !== 'application/octet-stream') return given;
  const [category, extension] = [categoryOf(name), extensionOf(name)];
  const subtype = { jpg: 'jpeg', svg: 'svg+xml', tif: 'tiff', mp3: 'mpeg' }[extension] ?? extension;
  return category ? `${/image|audio|video/.test(category) ? category : 'application'}/${subtype}` : given;
}

export function isAccepted(file: { name: string; type?: string }, rules: string[]): boolean {
  const type = typeOf(file.name, file.type);
  const matches = (rule: string): boolean => {
    if (rule.startsWith('.')) return file.name.toLowerCase().endsWith(rule);
    return rule === '*/*' || (rule.endsWith('/*') ? type.startsWith(rule.slice(0, -1)) : type === rule);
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
