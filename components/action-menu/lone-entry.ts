// A menu of one entry is a button for that entry.
import { html, nothing, type TemplateResult } from 'lit';
import { labelOf } from '../../src/dom/query.js';
import { icon, iconAskedFor, type IconName } from '../../src/theme/icons.js';
import type { MenuEntry } from './schema.js';

export interface LoneEntry {
  title: string;
  iconName?: IconName;
  isDisabled: boolean;
}

export function loneEntry(described: MenuEntry[], children: HTMLElement[]): LoneEntry | undefined {
  if (described.length + children.length !== 1) return undefined;
  const [child] = children;
  if (child) {
    const isDisabled = child.matches(':disabled, [aria-disabled=true]');
    return { title: labelOf(child), iconName: iconAskedFor(child.className), isDisabled };
  }
  const { title, data } = described[0]!;
  return { title, iconName: iconAskedFor(String(data?.classNames)), isDisabled: Boolean(data?.disabled) };
}

/** The menu's own label tells one row's button from another's. */
export function loneView(entry: LoneEntry, menuLabel: string, choose: () => void): TemplateResult {
  const { title, iconName, isDisabled } = entry;
  return html`<button
    part="button"
    class=${iconName ? nothing : 'worded'}
    aria-label=${title}
    aria-description=${menuLabel || nothing}
    title=${title}
    ?disabled=${isDisabled}
    @click=${choose}
  >
    ${iconName ? icon(iconName) : title}
  </button>`;
}
