import { redrawAll } from '../redraws.js';
import { singleton } from '../singleton.js';
import type { Placement } from './order.js';
import { reportFault, Transforms, type Layer, type Update } from './transforms.js';

/** A function from props to what Lit can render. */
export type Component<Props = Record<string, unknown>> = (props: Props) => unknown;

type Given = Record<string, unknown>;

export interface FactoryOptions {
  /** Names to get from the injector, in the same context. */
  dependencies?: string[];
  /** Other values for the factory. */
  defaults?: Given;
  force?: boolean;
}

type Maker = (context: string, overrides?: Given) => unknown;

/** A component that throws gives way to the one that it wraps. */
function guarded(outer: Component, inner: Component, { label }: Layer): Component {
  return (props) => {
    try {
      return outer(props);
    } catch (error) {
      const result = inner(props);
      reportFault(label, error);
      return result;
    }
  };
}

export class Registry {
  private readonly makers = new Map<string, Maker>();
  private readonly transforms = new Transforms();
  /** By name, then by context. */
  private readonly made = new Map<string, Map<string, unknown>>();
  /** For each name, the factories that have received it. */
  private readonly users = new Map<string, Set<string>>();
  private readonly making: string[] = [];

  has(name: string): boolean {
    return this.makers.has(name);
  }

  register(name: string, value: unknown, { force = false } = {}): void {
    this.add(name, () => value, force);
  }

  /** `create` runs once per context, or for each `get` that overrides some of what it receives. */
  factory<Received = Given>(
    name: string,
    create: (received: Received) => unknown,
    options: FactoryOptions = {},
  ): void {
    const { dependencies = [], defaults, force } = options;
    const make: Maker = (context, overrides = {}) => {
      const injected = dependencies
        .filter((each) => !(each in overrides))
        .map((each) => [each, this.get(each, context)]);
      return create({ ...defaults, ...Object.fromEntries(injected), ...overrides });
    };
    this.add(name, make, force);
  }

  get<T = unknown>(name: string, context = '', overrides?: Given): T {
    return this.resolve(name, context, false, overrides) as T;
  }

  /** As `get`, for what is known to be a component, so that a wrapper that throws can be passed over. */
  getComponent<Props>(name: string, context: string): Component<Props> {
    return this.resolve(name, context, true) as Component<Props>;
  }

  transform(name: string, describe: (update: Update) => void, placement: Placement = {}): void {
    if (!name || typeof describe !== 'function')
      throw new TypeError('A transform needs a name and a function.');
    this.transforms.add(name, describe, placement);
    // A service keeps its state through a transform of something else.
    this.transforms.targetsOf(name).forEach((target) => this.forget(target));
    redrawAll();
  }

  private add(name: string, make: Maker, force?: boolean): void {
    if (!/^[^.\s]+$/.test(name ?? ''))
      throw new TypeError(`"${name}" is no name for the injector: it is empty, or has a dot or a space.`);
    if (this.has(name) && !force)
      throw new Error(`"${name}" is registered already. Pass {force: true} to replace it.`);
    this.makers.set(name, make);
    this.forget(name);
    redrawAll();
  }

  /** Also whatever a factory has made from it. */
  private forget(name: string): void {
    this.made.delete(name);
    const users = this.users.get(name) ?? [];
    this.users.delete(name);
    for (const user of users) this.forget(user);
  }

  private resolve(dottedName: string, context: string, isComponent: boolean, overrides?: Given): unknown {
    const path = `${dottedName}.${context ?? ''}`.split('.').filter(Boolean);
    const [name = '', ...rest] = path;
    const [make, key] = [this.makers.get(name), `${isComponent} ${rest}`];
    if (!make) throw new Error(`"${name}" is not registered with the injector.`);
    if (this.making.includes(name))
      throw new Error(`These factories depend on each other: ${[...this.making, name].join(', ')}.`);
    if (this.making.length)
      this.users.set(name, (this.users.get(name) ?? new Set()).add(this.making.at(-1)!));
    const made = this.made.get(name) ?? new Map<string, unknown>();
    if (!overrides && made.has(key)) return made.get(key);
    let value: unknown;
    this.making.push(name);
    try {
      value = make(rest.join('.'), overrides);
    } finally {
      this.making.pop();
    }
    for (const layer of this.transforms.layersFor(path)) value = this.wrap(value, layer, isComponent);
    if (!overrides) this.made.set(name, made.set(key, value));
    return value;
  }

  private wrap(inner: unknown, layer: Layer, isComponent: boolean): unknown {
    try {
      const outer = layer.wrapper(inner as never);
      if (outer === undefined || (isComponent && typeof outer !== 'function'))
        throw new TypeError('Its wrapper has to return what is used instead.');
      return isComponent ? guarded(outer as Component, inner as Component, layer) : outer;
    } catch (error) {
      reportFault(layer.label, error);
      return inner;
    }
  }
}

export const registry = singleton('injector', () => new Registry());
