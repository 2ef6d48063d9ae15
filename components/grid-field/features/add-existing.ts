import { create } from '../../../src/dom/create.js';
import { keyOf } from '../../../src/dom/keys.js';
import { placePopover } from '../../../src/dom/place-popover.js';
import { activeElementNear, all, closestTo } from '../../../src/dom/query.js';
import { webUrl } from '../../../src/dom/urls.js';
import { gridFragments } from '../../../src/protocol/fragments.js';
import { askForFragments } from '../../../src/protocol/headers.js';
import { parseJson } from '../../../src/protocol/json.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import { t } from '../../../src/translations/translate.js';
import { selectors } from '../sources/server/markup.js';
import type { Grid } from '../types.js';

interface Suggestion {
  id: string | number;
  label: string;
  value?: string;
}

const pause = 250;
let lastListId = 0;

/** Makes a server's "add existing" box a combobox. Choosing a record enables the button that links it. */
export class AddExisting {
  private readonly list = create('div', {
    role: 'listbox',
    popover: 'manual',
    class: 'cms-grid-suggestions',
    id: `cms-suggestions-${++lastListId}`,
  });
  private suggestions: Suggestion[] = [];
  private active = -1;
  private timer?: ReturnType<typeof setTimeout>;
  private asking?: AbortController;

  constructor(private readonly host: Grid) {
    const onInput =
      <T extends Event>(act: (event: T) => void) =>
      (event: T) =>
        event.target === this.input && act(event);
    host.addEventListener(
      'input',
      onInput(() => this.suggestSoon()),
    );
    host.addEventListener(
      'focusout',
      onInput(() => this.close()),
    );
    // Captured, to come before the grid's own handling of Enter.
    host.addEventListener(
      'keydown',
      onInput<KeyboardEvent>((event) => this.onKey(event)),
      { capture: true },
    );
    this.list.addEventListener('pointerdown', (event) => event.preventDefault());
    this.list.addEventListener('click', (event) =>
      this.choose(all(this.list, '[role=option]').indexOf(closestTo(event, '[role=option]')!)),
    );
    // The editor may have typed while this code was on its way.
    if (this.input?.value && activeElementNear(host) === this.input) this.suggestSoon();
  }

  private get input(): HTMLInputElement | null {
    return this.host.querySelector(selectors.relationSearch);
  }

  dress(): void {
    const { input, list } = this;
    if (!input || list.previousSibling === input) return;
    this.host.querySelector('.cms-grid-suggestions')?.remove();
    Object.assign(input, {
      role: 'combobox',
      ariaAutoComplete: 'list',
      ariaExpanded: 'false',
      autocomplete: 'off',
    });
    input.setAttribute('aria-controls', list.id);
    list.ariaLabel = input.placeholder;
    input.after(list);
  }

  private suggestSoon(): void {
    this.close();
    this.setChoice(undefined);
    if (this.input!.value.trim()) this.timer = setTimeout(() => this.suggest(), pause);
  }

  private async suggest(): Promise<void> {
    const { input, list } = this;
    const url = webUrl(input?.dataset.searchUrl);
    if (!input || !url) return;
    url.searchParams.set(input.name, input.value.trim());
    this.asking = new AbortController();
    const { signal } = this.asking;
    const response = await requestsFor(this.host)({
      url: url.href,
      headers: askForFragments([gridFragments.hits]),
      signal,
    }).catch(() => undefined);
    if (!response || signal.aborted || !list.isConnected) return;
    const found = parseJson(response);
    this.suggestions = Array.isArray(found) ? found.filter((each) => each?.id) : [];
    const option = (text: string, index: number): HTMLElement =>
      create('div', { role: 'option', id: `${list.id}-${index}` }, text);
    const none = Object.assign(option(t('gridNoSuggestions'), 0), { ariaDisabled: 'true' });
    list.replaceChildren(
      ...(this.suggestions.length
        ? this.suggestions.map(({ label }, index) => option(String(label), index))
        : [none]),
    );
    list.togglePopover(true);
    placePopover(list, input, false);
    input.ariaExpanded = 'true';
  }

  private onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[keyOf(event)];
    const { length } = this.suggestions;
    if (step && length) this.activate((Math.max(this.active, step > 0 ? -1 : 0) + step + length) % length);
    else if (keyOf(event) === 'Escape' && this.list.matches(':popover-open')) this.close();
    else if (keyOf(event) === 'Enter' && this.active >= 0) this.choose(this.active);
    else if (keyOf(event) === 'Enter')
      this.host.querySelector<HTMLElement>(`${selectors.relationAdd}:enabled`)?.click();
    else return;
    event.preventDefault();
  }

  private activate(index: number): void {
    this.active = index;
    [...this.list.children].forEach((option, place) => (option.ariaSelected = String(place === index)));
    this.input!.setAttribute('aria-activedescendant', this.list.children[index]!.id);
    this.list.children[index]!.scrollIntoView({ block: 'nearest' });
  }

  private choose(index: number): void {
    const chosen = this.suggestions[index];
    if (!chosen) return;
    this.input!.value = String(chosen.value ?? chosen.label);
    this.close();
    this.setChoice(chosen);
  }

  private setChoice(chosen: Suggestion | undefined): void {
    this.host.querySelector('[name=relationID]')?.remove();
    if (chosen)
      this.list.after(
        create('input', {
          type: 'hidden',
          name: 'relationID',
          value: String(chosen.id),
          class: 'no-change-track',
        }),
      );
    this.host.querySelector(selectors.relationAdd)?.toggleAttribute('disabled', !chosen);
  }

  close(): void {
    clearTimeout(this.timer);
    this.asking?.abort();
    [this.suggestions, this.active] = [[], -1];
    if (this.list.matches(':popover-open')) this.list.hidePopover();
    this.input?.setAttribute('aria-expanded', 'false');
    this.input?.removeAttribute('aria-activedescendant');
  }
}
