import { create } from '../../src/dom/create.js';
import { webUrl } from '../../src/dom/urls.js';
import { renderComponent } from '../../src/injector/components.js';
import { contextAt } from '../../src/injector/context.js';
import { plainNodes } from '../../src/injector/plain-nodes.js';

/** One entry of a menu's schema. */
export interface MenuEntry {
  type: 'link' | 'submit';
  title: string;
  /** Where a `link` leads. */
  url?: string | null;
  /** Entries of one group stand together, with a divider between groups. */
  group?: string | null;
  /** `name`, `classNames`, `disabled`, the button's `type`, and any `data-*` attributes. */
  data?: Record<string, unknown>;
}

export const generatedAttribute = 'data-from-schema';

export function isUsable(entry: MenuEntry | null): boolean {
  return Boolean(entry?.title) && (entry!.type !== 'link' || webUrl(entry!.url) !== null);
}

export function ActionMenuItem({ type, title, url, data }: MenuEntry): HTMLElement {
  const classes = `action ${data?.classNames ?? ''}`.trim();
  const control =
    type === 'link'
      ? create('a', { href: url!, class: classes }, title)
      : create('button', { type: data?.type === 'button' ? 'button' : 'submit', class: classes }, title);
  for (const [key, value] of Object.entries(data ?? {})) {
    if (/^(name|data-[\w-]+)$/.test(key) && typeof value === 'string') control.setAttribute(key, value);
  }
  if (data?.disabled) control.ariaDisabled = 'true';
  return control;
}

/** The links, buttons and dividers for a schema, as plain elements that old selectors can match. */
export function controlsFor(menu: Element, entries: MenuEntry[]): Element[] {
  const context = contextAt(menu);
  const controlFor = (entry: MenuEntry): Element[] => {
    const content = plainNodes(renderComponent(menu, 'ActionMenuItem', context, entry));
    return content instanceof Element ? [content] : [...((content as DocumentFragment).children ?? [])];
  };
  const groups = [...new Set(entries.map(({ group }) => group))];
  const controls = groups.flatMap((group, index) => [
    ...(index ? [create('hr')] : []),
    ...entries.filter((entry) => entry.group === group).flatMap(controlFor),
  ]);
  controls.forEach((control) => control.setAttribute(generatedAttribute, ''));
  return controls;
}
