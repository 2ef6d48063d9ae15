// The list that opens. Only the rows in sight are drawn, each at its own place.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { all } from '../../../src/dom/query.js';
import { placePopover } from '../../../src/dom/place-popover.js';
import { rowsInSight, scrollToRow } from '../../../src/dom/rows-in-sight.js';
import { renderComponent } from '../../../src/injector/components.js';
import { contextAt } from '../../../src/injector/context.js';
import { icon } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import type { ChoiceList } from '../choice-list.js';
import type { Picker, Row } from '../types.js';
import type { SelectValue } from '../value/select-value.js';
import { ignoreSecondClick } from './double-click.js';

/** One with more characters may be cut off. */
const longLabel = 30;

export const idOfRow = (index: number): string => `row-${index}`;

export class Popup {
  private range = { from: 0, to: 0 };

  constructor(
    private readonly host: Picker,
    private readonly list: ChoiceList,
    private readonly value: SelectValue,
  ) {}

  get role(): 'tree' | 'listbox' {
    return this.list.rows.at(-1)?.place ? 'tree' : 'listbox';
  }

  render(name: string): TemplateResult {
    const { list } = this;
    const rows = list.isOpen ? list.rows : [];
    // A press here must leave the focus in the input.
    return html`<div part="list" popover="manual" @mousedown=${(event: Event) => event.preventDefault()}>
      ${list.isBusy ? html`<div class="busy"></div>` : nothing}
      <div
        id="rows"
        tabindex="-1"
        role=${this.role}
        aria-label=${name}
        aria-multiselectable=${this.value.select.multiple}
        ?hidden=${!rows.length}
        ?data-paths=${rows.some(({ path }) => path)}
        @scroll=${() => this.followScroll()}
      >
        <div class="all" role="none">${this.renderGroups(rows)}</div>
      </div>
      <div role="status">${list.isOpen ? this.renderNote() : nothing}</div>
    </div>`;
  }

  /** After each rendering. Sizes are set here, since a strict CSP forbids style attributes. */
  arrange(): void {
    const { list } = this;
    const [popup, field, viewport, whole] = this.parts();
    if (popup.matches(':popover-open') !== list.isOpen) popup.togglePopover(list.isOpen);
    if (!list.isOpen) return;
    popup.style.setProperty('--width', `${field.offsetWidth}px`);
    whole.style.setProperty('--rows', String(list.rows.length));
    for (const row of all(whole, '[data-index]')) {
      row.style.setProperty('--index', row.dataset.index!);
      row.style.setProperty('--level', row.ariaLevel);
    }
    placePopover(popup, field, false);
    if (list.isScrollDue && list.active) {
      // With its heading, if it is the first of its group.
      for (const index of [Math.max(0, list.activeIndex - 1), list.activeIndex])
        scrollToRow(whole, viewport, list.rows.length, index);
    }
    list.isScrollDue = false;
    this.followScroll();
  }

  private parts(): [popup: HTMLElement, field: HTMLElement, viewport: HTMLElement, whole: HTMLElement] {
    const find = (selector: string): HTMLElement => this.host.shadowRoot!.querySelector(selector)!;
    return [find('[part=list]'), find('[part=field]'), find('#rows'), find('.all')];
  }

  private followScroll(): void {
    const [, , viewport, whole] = this.parts();
    const range = rowsInSight(whole, viewport, this.list.rows.length);
    if (range.from === this.range.from && range.to === this.range.to) return;
    this.range = range;
    // Not within the update that may be running.
    queueMicrotask(() => this.host.requestUpdate());
  }

  private renderGroups(rows: Row[]): unknown {
    const { from, to } = this.range;
    const inSight = rows.slice(from, to).map((_, offset) => from + offset);
    const indexes = [...new Set([...inSight, this.list.activeIndex])].filter((index) => rows[index]);
    const groups: { label?: string; indexes: number[] }[] = [];
    for (const index of indexes.sort((one, other) => one - other)) {
      const label = rows[index]!.group;
      if (!groups.length || groups.at(-1)!.label !== label) groups.push({ label, indexes: [] });
      groups.at(-1)!.indexes.push(index);
    }
    const chosen = new Set([...this.value.select.selectedOptions].map(({ value }) => value));
    return groups.map(
      ({ label, indexes: members }) =>
        html`<div role=${label ? 'group' : 'none'} aria-label=${label ?? nothing}>
          ${repeat(members, String, (index) => this.renderRow(rows[index]!, index, chosen))}
        </div>`,
    );
  }

  private renderRow(row: Row, index: number, chosen: Set<string>): TemplateResult {
    const { list, host } = this;
    const { kind, place, label } = row;
    if (kind === 'heading')
      return html`<div class="heading" aria-hidden="true" data-index=${index}>${label}</div>`;
    const isChosen = !kind && chosen.has(row.value);
    const toggle = (event: Event): void => {
      if (place?.isOpen === undefined) return;
      event.preventDefault();
      list.toggle(row);
    };
    const take = (): void => {
      ignoreSecondClick();
      list.take(row);
    };
    const context = contextAt(host, this.value.select.name);
    return html`<div
      part="option"
      id=${idOfRow(index)}
      role=${this.role === 'tree' ? 'treeitem' : 'option'}
      data-index=${index}
      aria-selected=${isChosen}
      aria-disabled=${row.disabled ? 'true' : nothing}
      aria-level=${place?.level ?? nothing}
      aria-expanded=${place?.isOpen ?? nothing}
      aria-posinset=${place?.position ?? index + 1}
      aria-setsize=${place?.siblingCount ?? list.rows.length}
      title=${label.length > longLabel ? label : nothing}
      ?data-active=${index === list.activeIndex}
      @mousemove=${() => index === list.activeIndex || list.activate(index, false)}
      @click=${(event: Event) => event.defaultPrevented || take()}
    >
      ${place ? html`<span class="toggle" @click=${toggle}>${icon('next')}</span>` : nothing}
      <span class="content">
        ${kind === 'new' ? html`<span class="text">${t('pickerCreate', { text: label })}</span>` : renderComponent(host, 'PickerOption', context, { option: row })}
      </span>
      ${isChosen ? icon('check') : nothing}
    </div>`;
  }

  private renderNote(): TemplateResult | typeof nothing {
    const { list } = this;
    const { request, hasMore, choices } = list.source;
    if (request?.failure)
      return html`<p class="note failure">
        <span>${t('pickerFailed', { reason: request.failure })}</span>
        <button tabindex="-1" @click=${() => list.search()}>${t('retry')}</button>
      </p>`;
    if (list.isBusy) return choices.length ? nothing : html`<p class="note">${t('fieldLoading')}</p>`;
    if (hasMore) return html`<p class="note">${t('pickerMore')}</p>`;
    if (choices.length || list.active?.kind === 'new') return nothing;
    return html`<p class="note">${t(list.text ? 'gridNoSuggestions' : 'pickerTypeToSearch')}</p>`;
  }
}
