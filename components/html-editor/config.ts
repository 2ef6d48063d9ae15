import { readJson } from '../../src/element/warn.js';
import type { ElementOptions, ElementRules, HtmlConfig } from '../../src/html/config.js';
import { settings } from './settings.js';
import type { HtmlEditor } from './types.js';

/** What Silverstripe's own editor would allow. Its marks for padding and removing are left out, as they would alter old content. */
function rulesFromStock(...lists: unknown[]): ElementRules {
  const rules: Record<string, ElementOptions> = {};
  for (const [, tags, names = ''] of lists
    .filter(Boolean)
    .join()
    .matchAll(/([^,[\]]+)(?:\[([^\]]*)\])?/g)) {
    const attributes = Object.fromEntries(
      names
        .split('|')
        .flatMap((each) => /[a-z*?+][\w*?+-]*/i.exec(each) ?? [])
        .map((name) => [name, true]),
    );
    for (const given of tags!.split('/')) {
      const tag = given
        .trim()
        .replace(/^[-#+!]/, '')
        .replace('@', '_global');
      rules[tag] = { attributes: { ...rules[tag]?.attributes, ...attributes } };
    }
  }
  return rules;
}

export function configOf(host: HtmlEditor): HtmlConfig {
  const named = host.getAttribute('config')?.trim();
  if (named?.startsWith('{')) return JSON.parse(named);
  const stock = readJson(host, 'data-config', host.textarea?.dataset.config) as
    Record<string, unknown> | undefined;
  if (!named && stock?.valid_elements)
    return { elementRules: rulesFromStock(stock.valid_elements, stock.extended_valid_elements) };
  return settings.configs.get(named, host.getAttribute('groups')?.match(/[^\s,]+/g) ?? []);
}
