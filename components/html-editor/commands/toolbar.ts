import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { keyOf } from '../../../src/dom/keys.js';
import { all } from '../../../src/dom/query.js';
import { iconOf } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import { blockTagAt, setBlockTag, type Command } from './commands.js';
import type { Surface } from '../engine/surface.js';
import { tableActions } from './tables.js';

export interface ToolbarModel {
  surface: Surface;
  groups: Command[][];
  /** Whether `blocks`, `table` or `source` is offered. */
  offers(name: string): boolean;
  isSource: boolean;
  isLocked: boolean;
  /** Runs a change of the text, and gives that the focus. */
  act(change: () => unknown): void;
  toggleSource(): void;
}

const sourcePath = 'm7 6-4 4 4 4m6-8 4 4-4 4';

function button(
  label: string,
  path: string,
  isOn: boolean | undefined,
  isOff: boolean,
  act: () => void,
): TemplateResult {
  // A press must not take the selection from the text.
  return html`<button
    aria-label=${label}
    title=${label}
    aria-pressed=${isOn ?? nothing}
    ?disabled=${isOff}
    @mousedown=${(event: Event) => event.preventDefault()}
    @click=${act}
  >
    ${iconOf(path)}
  </button>`;
}

function blockSelect({ surface, act }: ToolbarModel, isOff: boolean): TemplateResult | typeof nothing {
  const present = blockTagAt(surface);
  // The page has its own first heading.
  const tags = ['p', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'pre'].filter(
    (tag) => tag === present || (tag !== 'h1' && surface.rules.allows(tag)),
  );
  const labelOf = (tag: string): string =>
    tag[0] === 'h'
      ? t('editorHeading', { level: tag[1]! })
      : t(tag === 'p' ? 'editorParagraph' : 'editorPreformatted');
  if (tags.length < 2) return nothing;
  return html`<select
    aria-label=${t('editorBlock')}
    ?disabled=${isOff}
    @change=${({ target }: Event) => act(() => setBlockTag(surface, (target as HTMLSelectElement).value))}
  >
    ${tags.map((tag) => html`<option value=${tag} .selected=${live(tag === present)}>${labelOf(tag)}</option>`)}
  </select>`;
}

const stopsIn = (bar: Element): HTMLElement[] =>
  all(bar, ':scope > * > :is(button, select):enabled, cms-action-menu').map(
    (each) => each.shadowRoot?.querySelector('button') ?? each,
  );

/** The bar is one stop for Tab, and the arrows move within it. */
export function roveIn(bar: Element | null, wanted?: HTMLElement): void {
  const stops = bar ? stopsIn(bar) : [];
  const stop = wanted ?? stops.find((each) => each.getAttribute('tabindex') === '0') ?? stops[0];
  for (const each of stops) each.tabIndex = each === stop ? 0 : -1;
}

function moveByKey(event: KeyboardEvent): void {
  const bar = event.currentTarget as HTMLElement;
  const stops = stopsIn(bar);
  const [place, forward] = [
    stops.indexOf(event.composedPath()[0] as HTMLElement),
    bar.matches(':dir(rtl)') ? -1 : 1,
  ];
  const target = { ArrowRight: place + forward, ArrowLeft: place - forward, Home: 0, End: -1 }[keyOf(event)];
  if (place < 0 || target === undefined) return;
  event.preventDefault();
  const stop = stops.at(target % stops.length)!;
  roveIn(bar, stop);
  stop.focus();
}

export function toolbarView(model: ToolbarModel): TemplateResult {
  const { surface, groups, offers, isSource, isLocked, act } = model;
  const isOff = isSource || isLocked;
  const commandButton = ({ label, path, isOn, run }: Command): TemplateResult =>
    button(t(label), path, isOn?.(surface), isOff, () => act(() => run(surface)));
  const tableMenu = (): TemplateResult =>
    html`<cms-action-menu keep-menu .icon=${'table'} label=${t('editorTable')} title=${t('editorTable')}>
      ${tableActions(surface).map(([label, run]) => html`<button @click=${() => act(() => (surface.engine.saveUndoState(), run()))}>${t(label)}</button>`)}
    </cms-action-menu>`;
  const hasTables =
    offers('table') && !isOff && ['table', 'tr', 'td'].every((tag) => surface.rules.allows(tag));
  return html`<div
    part="toolbar"
    role="toolbar"
    aria-label=${t('editorToolbar')}
    @keydown=${(event: KeyboardEvent) => (keyOf(event) === 'Escape' && !event.defaultPrevented ? act(() => {}) : moveByKey(event))}
  >
    <span>${offers('blocks') ? blockSelect(model, isOff) : nothing}</span>
    ${groups.map((group, index) => html`<span>${group.map(commandButton)}${hasTables && index === groups.length - 2 ? tableMenu() : nothing}</span>`)}
    <span
      >${offers('source') ? button(t('editorSource'), sourcePath, isSource, false, model.toggleSource) : nothing}</span
    >
  </div>`;
}
