import './button.js';
import { providing, withContext, within } from './context.js';
import { registry, type Component } from './registry.js';

type Props = Record<string, unknown>;

/** Gives a component what is registered under these names, as props that its caller can override. */
function inject<Own extends object = Props>(
  names: string | string[],
  mapToProps?: ((...injected: never[]) => object) | null,
  getContext?: (props: Own, context: string) => string,
): (Inner: Component<never>) => Component<Own> {
  const list = [names].flat();
  return (Inner) => (props) =>
    withContext((provided) => {
      const context = getContext?.(props, provided) ?? provided;
      const isOverridden = (name: string): boolean => !mapToProps && name in (props ?? {});
      const injected = list.map((name) =>
        isOverridden(name) ? undefined : registry.get(name, context),
      ) as never[];
      const given =
        mapToProps?.(...injected) ?? Object.fromEntries(list.map((name, index) => [name, injected[index]]));
      return within(context, () => Inner({ ...given, ...props } as never));
    });
}

/** Sets the context for a component and all that it renders. */
function provideContext<Own = Props>(
  context: string | ((props: Own) => string),
): (Inner: Component<Own>) => Component<Own> {
  return (Inner) => (props) => {
    const name = typeof context === 'function' ? context(props) : context;
    return providing(
      name,
      within(name, () => Inner(props)),
    );
  };
}

/** Gives a component the prop `injector`, with the present `context` and a `get` that uses it. */
function withInjector<Own = Props>(Inner: Component<never>): Component<Own> {
  return (props) =>
    withContext((context) => {
      const get = (name: string, other = context): unknown => registry.get(name, other);
      return Inner({ injector: { context, get }, ...props } as never);
    });
}

/** Components and services by name, for modules to add, wrap and replace. */
export const Injector = {
  register: registry.register.bind(registry),
  factory: registry.factory.bind(registry),
  get: registry.get.bind(registry),
  has: registry.has.bind(registry),
  transform: registry.transform.bind(registry),
  inject,
  provideContext,
  withInjector,
};
