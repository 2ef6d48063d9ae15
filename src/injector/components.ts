// How the kit's own elements get their parts from the injector.
import { html, nothing } from 'lit';
import { warn } from '../element/warn.js';
import { redrawAll } from '../redraws.js';
import { singleton } from '../singleton.js';
import { t } from '../translations/translate.js';
import { within } from './context.js';
import { registry, type Component } from './registry.js';

const supplied = singleton('injector-supplied', () => new Map<string, Component<never>>());

/** Registers components whose code loads later, so that scripts can get, wrap and replace them from the start. */
export function reserve(names: string, load: () => Promise<unknown>): void {
  for (const name of names.split(' ').filter((each) => !registry.has(each))) {
    registry.register(name, (props: never) => {
      if (supplied.has(name)) return supplied.get(name)!(props);
      load().then(redrawAll, reportError);
      return nothing;
    });
  }
}

export function supply(components: Record<string, Component<never>>): void {
  for (const [name, component] of Object.entries(components)) supplied.set(name, component);
}

/** A component that is missing or throws leaves a message in its place, and costs nothing else. */
export function renderComponent<Props>(host: Element, name: string, context: string, props: Props): unknown {
  try {
    return within(context, () => registry.getComponent<Props>(name, context)(props));
  } catch (error) {
    warn(host, `${name} could not be shown. ${(error as Error).message}`);
    return html`<span class="fault">${t('componentFailed', { name })}</span>`;
  }
}
