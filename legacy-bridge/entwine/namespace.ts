import { itemsOf, valuesOf } from '../../src/arrays.js';
import type { Entwined, JQuery, JQuerySet, Method } from '../jquery-types.js';
import type { Delegation, Source } from './delegation.js';
import { Rules, type Rule } from './rules.js';
import { parseSelectors, type Selector } from './selector.js';
import type { Watcher } from './watcher.js';

export interface Runtime {
  $: JQuery;
  delegation: Delegation;
  watcher: Watcher;
  /** The jQuery methods that rules of the base namespace have taken the place of. */
  covered: Map<string, Method | undefined>;
  warn(message: string): void;
}

type Definitions = Record<string, unknown>;

let lastOrder = 0;

/** A property may start with "from" too, as `fromDate` does. */
function isFromBlock(key: string, value: unknown): value is Definitions {
  const hasHandlers = valuesOf(value ?? {}).some((each) => typeof each === 'function');
  return key.startsWith('from ') || (/^from./.test(key) && hasHandlers);
}

/** A jQuery whose sets, and all sets made from them, have the namespace's methods before the page's. */
function scoped($: JQuery): JQuery {
  const own = function (subject: unknown, context: unknown): JQuerySet {
    if (typeof subject === 'function') return $(() => subject.call(document, own));
    return Object.assign(Object.create(own.fn), $(subject, context));
  } as JQuery;
  Object.setPrototypeOf(own, $);
  own.fn = own.prototype = Object.assign(Object.create($.fn), { constructor: own });
  return own;
}

/** One set of rules. Within it the most specific wins; another namespace has its own winner. */
export class Namespace {
  readonly $: JQuery;
  private readonly rules = new Map<string, Rules>();

  constructor(
    /** Empty for the base namespace. */
    readonly name: string,
    private readonly runtime: Runtime,
  ) {
    this.$ = name ? scoped(runtime.$) : runtime.$;
    const prefix = `entwine!${name || '__base'}!`;
    this.$.fn.entwineData = function (this: JQuerySet, key: string, ...value: unknown[]) {
      return this.data(prefix + key, ...value);
    };
  }

  define(selectorList: string, definitions: Definitions): void {
    const selectors = parseSelectors(this.runtime.$, selectorList);
    const entries = Object.entries(definitions).filter(([, value]) => value !== undefined);
    // Properties first, so that a getter of the same definition has theirs as its `_super`.
    for (const [key, value] of entries) {
      if (typeof value === 'function') continue;
      if (isFromBlock(key, value)) this.defineFrom(selectors, key.slice('from'.length), value);
      else this.defineProperty(selectors, key, value);
    }
    for (const [key, value] of entries) {
      if (typeof value === 'function') this.defineFunction(selectors, key, value as Method, definitions);
    }
  }

  private defineFunction(
    selectors: Selector[],
    key: string,
    run: Method,
    { onmatch, onunmatch }: Definitions,
  ): void {
    const { watcher, delegation, warn } = this.runtime;
    if (key === 'onunmatch') {
      if (!onmatch) warn(`onunmatch needs an onmatch in the same definition, at "${selectors[0]!.text}".`);
    } else if (/^on(match|add|remove)$/.test(key)) {
      const rules = this.rulesFor(key);
      this.add(rules, selectors, { run, undo: key === 'onmatch' ? (onunmatch as Method) : undefined });
      selectors.forEach((selector) => watcher.watch(rules, selector));
    } else if (/^on./.test(key)) {
      this.add(
        this.rulesFor(key, (rules) => delegation.listen(key.slice(2), rules)),
        selectors,
        { run },
      );
    } else {
      this.defineMethod(selectors, key, run);
    }
  }

  private defineMethod(selectors: Selector[], name: string, run: Method): void {
    const { $, covered } = this.runtime;
    const plain = covered.has(name) ? covered.get(name) : $.fn[name];
    const publish = (rules: Rules): void => {
      if (!this.name) covered.set(name, plain as Method);
      this.$.fn[name] = function (this: JQuerySet, ...args: unknown[]) {
        return rules.callOn(this, args);
      };
    };
    this.add(
      this.rulesFor(name, publish, typeof plain === 'function' ? (plain as Method) : undefined),
      selectors,
      { run },
    );
  }

  private defineProperty(selectors: Selector[], name: string, initial: unknown): void {
    type Holder = JQuerySet & { entwineData(key: string, value?: unknown): unknown };
    this.defineMethod(selectors, `get${name}`, function () {
      const value = (this as Holder).entwineData(name);
      return value === undefined ? initial : value;
    });
    this.defineMethod(selectors, `set${name}`, function (value: unknown) {
      return (this as Holder).entwineData(name, value);
    });
    this.defineMethod(selectors, name, function (...given: unknown[]) {
      return (this as Entwined)[`${given.length ? 'set' : 'get'}${name}`]!(...given);
    });
  }

  /** `text` is what follows "from". A word with no space before it names a property or a method of the element. */
  private sourceOf(text: string): Source {
    const from = text.trim();
    if (/^window$/i.test(from)) return window;
    if (/^document$/i.test(from)) return document;
    if (!/^\w+$/.test(text)) return parseSelectors(this.runtime.$, from);
    return (element) => {
      const set = this.$(element) as Entwined;
      return itemsOf(this.$((set[from] ?? set[`get${from}`])?.call(set)));
    };
  }

  private defineFrom(selectors: Selector[], text: string, handlers: Definitions): void {
    const { delegation, warn } = this.runtime;
    const [source, from] = [this.sourceOf(text), text.trim()];
    for (const [key, run] of Object.entries(handlers ?? {})) {
      if (typeof run !== 'function' || !/^on./.test(key))
        warn(`"from ${from}" takes only event handlers, not ${key}.`);
      else
        this.add(
          this.rulesFor(`from ${from} ${key}`, (rules) => delegation.listenFrom(source, key.slice(2), rules)),
          selectors,
          { run: run as Method },
        );
    }
  }

  private rulesFor(name: string, onCreate?: (rules: Rules) => void, plain?: Method): Rules {
    if (!this.rules.has(name)) {
      this.rules.set(name, new Rules(name, this.$, plain));
      onCreate?.(this.rules.get(name)!);
    }
    return this.rules.get(name)!;
  }

  private add(rules: Rules, selectors: Selector[], methods: Pick<Rule, 'run' | 'undo'>): void {
    const order = ++lastOrder;
    for (const selector of selectors) rules.add({ selector, order, ...methods });
  }
}
