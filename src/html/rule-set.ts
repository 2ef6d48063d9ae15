import type { AttributeRule, ElementOptions, ElementRules, HtmlConfig } from './config.js';
import { defaultElementRules } from './default-rules.js';
import { codeTags, forbiddenTags } from './harm.js';

const wildcards: Record<string, string> = { '*': '.*', '?': '.?', '+': '.+' };
const longestName = 100;

const isPattern = (name: string): boolean => /[*?+]/.test(name);

/** Rules by name or pattern. A name comes before any pattern, and a later pattern before an earlier one. */
class Table<Rule> {
  readonly named = new Map<string, Rule>();
  private readonly patterns: [RegExp, Rule][] = [];

  constructor(entries: [string, Rule][]) {
    for (const [name, rule] of entries) {
      const pattern = name.replace(/\W/g, (mark) => wildcards[mark] ?? `\\${mark}`);
      if (isPattern(name)) this.patterns.unshift([new RegExp(`^${pattern}$`, 'i'), rule]);
      else this.named.set(name.toLowerCase(), rule);
    }
  }

  get(name: string): Rule | undefined {
    if (this.named.has(name)) return this.named.get(name);
    return name.length > longestName ? undefined : this.patterns.find(([pattern]) => pattern.test(name))?.[1];
  }
}

export interface ElementRule extends Omit<ElementOptions, 'attributes'> {
  /** After any conversion. */
  tag: string;
  attributes: Table<AttributeRule>;
}

function checked(tag: string, rule: unknown): void {
  const fail = (what: string): never => {
    throw new TypeError(`The rule for "${tag}" ${what}.`);
  };
  if (rule === null || typeof rule === 'boolean') return;
  if (typeof rule !== 'object' || Array.isArray(rule)) fail('must be true, false, null or an object');
  const unknown = Object.keys(rule!).find(
    (key) => !/^(padEmpty|removeIfEmpty|removeIfNoAttributes|convertTo|attributes)$/.test(key),
  );
  if (unknown) fail(`has the unknown key "${unknown}"`);
  if (Array.isArray((rule as ElementOptions).attributes))
    fail('must have its attributes as an object, such as {href: true}');
  for (const [name, each] of Object.entries((rule as ElementOptions).attributes ?? {})) {
    if (
      each &&
      typeof each === 'object' &&
      each.value !== undefined &&
      !/^(default|forced|valid)$/.test(each.valueType ?? '')
    )
      fail(`gives "${name}" a value, but no valueType of default, forced or valid`);
  }
}

/** An extra rule adds to the element's options and attributes. `false` takes it away, and `true` leaves it as it is. */
function overlaid(base: ElementRules, extra: ElementRules): ElementRules {
  const rules = { ...base };
  for (const [tag, rule] of Object.entries(extra)) {
    const before = rules[tag];
    delete rules[tag];
    const own = rule === true ? {} : rule;
    rules[tag] =
      own && before && before !== true
        ? { ...before, ...own, attributes: { ...before.attributes, ...own.attributes } }
        : rule;
  }
  return rules;
}

/** Answers what a config allows. */
export class RuleSet {
  private readonly elements: Table<ElementRules[string]>;
  private readonly global: [string, AttributeRule][];
  private readonly known = new Map<string, ElementRule | undefined>();

  constructor({ elementRules, extraElementRules }: HtmlConfig = {}) {
    for (const rules of [elementRules, extraElementRules])
      Object.entries(rules ?? {}).forEach((entry) => checked(...entry));
    const { _global, ...rules } = overlaid(elementRules ?? defaultElementRules, extraElementRules ?? {});
    this.elements = new Table(Object.entries(rules));
    this.global = Object.entries((_global as ElementOptions | undefined)?.attributes ?? {});
    for (const tag of this.elements.named.keys()) this.ruleFor(tag);
  }

  /** Undefined if the element is not allowed. */
  ruleFor(tag: string): ElementRule | undefined {
    if (!this.known.has(tag)) this.known.set(tag, this.resolve(tag, []));
    return this.known.get(tag);
  }

  allows(tag: string, attribute?: string): boolean {
    const rule = this.ruleFor(tag);
    return Boolean(rule && (!attribute || rule.attributes.get(attribute)));
  }

  private resolve(tag: string, via: string[]): ElementRule | undefined {
    if (via.includes(tag))
      throw new TypeError(`These rules convert in a circle: ${[...via, tag].join(', ')}.`);
    const rule =
      codeTags.has(tag) || forbiddenTags.has(tag) || !/^[a-z][a-z\d-]*$/.test(tag)
        ? false
        : this.elements.get(tag);
    if (!rule) return undefined;
    const { convertTo, attributes = {}, ...options } = rule === true ? ({} as ElementOptions) : rule;
    if (convertTo && convertTo !== tag) return this.resolve(convertTo, [...via, tag]);
    return { ...options, tag, attributes: new Table([...this.global, ...Object.entries(attributes)]) };
  }
}
