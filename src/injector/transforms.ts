import type { SchemaEditor, Validation } from '../forms/schema-types.js';
import { constraintsOf, inOrder, type Constraints, type Placement } from './order.js';

/** Takes a component or service, and gives the one to use in its place. */
export type Wrapper<T = never> = (inner: T) => unknown;

type Wrap = <T>(target: string, wrapper: Wrapper<T>, displayName?: string) => void;

/** What a transform is given to make its changes with. */
export interface Update extends Wrap {
  /** The same as calling `update` itself. */
  component: Wrap;
  form: {
    alterSchema(identifier: string, alter: (form: SchemaEditor) => unknown): void;
    addValidation(
      identifier: string,
      validate: (values: Record<string, unknown>, validation: Validation) => unknown,
    ): void;
  };
}

export interface Layer {
  /** The name, then the context. */
  target: string[];
  wrapper: Wrapper;
  label: string;
}

export function reportFault(label: string, error: unknown): void {
  console.error(`cms-elements: the transform ${label} failed, and is left out.`, error);
}

function layersOf(name: string, describe: (update: Update) => void): Layer[] {
  const layers: Layer[] = [];
  const wrap: Wrap = (target, wrapper, displayName) => {
    if (typeof wrapper !== 'function') throw new TypeError(`The wrapper for "${target}" is not a function.`);
    layers.push({
      target: target.split('.'),
      wrapper,
      label: displayName ? `"${name}" (${displayName})` : `"${name}"`,
    });
  };
  // A form's steps are services that give a list, to which each transform adds its own.
  const addStep = (service: string) => (identifier: string, step: unknown) =>
    wrap(`${service}.${identifier}`, (later: unknown[]) => [[`"${name}"`, step], ...later]);
  describe(
    Object.assign(wrap, {
      component: wrap,
      form: { alterSchema: addStep('FormAlterations'), addValidation: addStep('FormValidations') },
    }),
  );
  return layers;
}

/** All transforms, in the order of a middleware chain: the first is outermost. */
export class Transforms {
  private constraints = new Map<string, Constraints>();
  private order: string[] = [];
  private readonly layers = new Map<string, Layer[]>();

  /** A placement that cannot be met throws, and leaves the others as they were. */
  add(name: string, describe: (update: Update) => void, placement: Placement): void {
    const constraints = new Map(this.constraints).set(
      name,
      constraintsOf(name, [this.constraints.get(name) ?? {}, placement]),
    );
    this.order = inOrder(constraints);
    this.constraints = constraints;
    try {
      this.layers.set(name, [...(this.layers.get(name) ?? []), ...layersOf(name, describe)]);
    } catch (error) {
      reportFault(`"${name}"`, error);
    }
  }

  targetsOf(name: string): string[] {
    return (this.layers.get(name) ?? []).map(({ target }) => target[0]!);
  }

  /** Those whose target is the beginning of `path`, from the inside out. A `*` stands for any one part, or none at the end. */
  layersFor(path: string[]): Layer[] {
    const applies = ({ target }: Layer): boolean =>
      target.every((part, index) => part === path[index] || (index > 0 && part === '*'));
    return this.order
      .flatMap((name) => this.layers.get(name) ?? [])
      .filter(applies)
      .reverse();
  }
}
