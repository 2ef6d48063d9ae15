import type { TemplateResult } from 'lit';
import { activeElementNear } from '../../src/dom/query.js';
import { safely } from '../../src/dom/safely.js';
import { adoptStyles } from '../../src/element/adopt-styles.js';
import { ChoiceList } from './choice-list.js';
import type { Picker } from './types.js';
import { SelectValue } from './value/select-value.js';
import { watchSecondClicks } from './view/double-click.js';
import { renderField, type Field } from './view/field.js';
import { Popup } from './view/popup.js';
import { selectStyles } from './view/styles.js';

/** How often to look for what a script has set with no event, in milliseconds. */
const checkInterval = 500;

/** Stands in for one `select`, with one source of choices, until `signal` aborts. */
export class Combobox implements Field {
  readonly value: SelectValue;
  readonly list: ChoiceList;
  readonly popup: Popup;
  /** Whether the editor has changed the text since the list opened. They may have emptied it. */
  private hasTyped = false;
  private wasRefused = false;
  private shownState = '';
  private readonly lookedUp = new WeakSet<HTMLOptionElement>();

  constructor(
    readonly host: Picker,
    select: HTMLSelectElement,
    signal: AbortSignal,
  ) {
    this.value = new SelectValue(host, select);
    this.list = new ChoiceList(host, this.value);
    this.popup = new Popup(host, this.list, this.value);
    Object.assign(select, { tabIndex: -1, ariaHidden: 'true' });
    adoptStyles(host.getRootNode() as Document, [selectStyles]);
    this.value.prune();
    this.followSelect(signal);
    this.followEditor(signal);
    watchSecondClicks(signal);
    void this.nameUnnamed();
  }

  get input(): HTMLInputElement {
    return this.host.shadowRoot!.querySelector('input')!;
  }

  get isTyping(): boolean {
    return Boolean(this.host.search) || (this.hasTyped && this.list.isOpen);
  }

  get fault(): string {
    return this.wasRefused ? this.value.select.validationMessage : this.list.typed.problem;
  }

  type(text: string): void {
    this.hasTyped = true;
    this.host.search = text;
    this.list.open();
  }

  /** After the page has changed the markup. */
  readOptions(): void {
    this.value.forgetOptions();
    if (this.list.isOpen && !this.list.source.request) this.list.search();
    void this.nameUnnamed();
  }

  beforeRendering(): void {
    const { host, list, value } = this;
    if (host.search && activeElementNear(host) === host) list.open();
    if (value.isDisabled && list.isOpen) list.close();
    list.followText();
    this.hasTyped &&= list.isOpen;
    this.wasRefused &&= !value.select.validity.valid;
    this.shownState = this.stateOfSelect();
  }

  render(): TemplateResult {
    return renderField(this);
  }

  afterRendering(): void {
    const { host, input, value } = this;
    if (!input) return;
    if (activeElementNear(host) === value.select) this.takeFocus();
    // So that the next key starts a search, instead of adding to the label.
    if (host.shadowRoot!.activeElement === input && !this.isTyping) input.select();
    this.popup.arrange();
  }

  private takeFocus(): void {
    this.input?.focus({ preventScroll: true });
  }

  private stateOfSelect(): string {
    const { select, chosen, isDisabled } = this.value;
    return JSON.stringify([chosen.map(({ value }) => value), isDisabled, select.validationMessage]);
  }

  private followSelect(signal: AbortSignal): void {
    const { host, value } = this;
    const { select } = value;
    const update = (): void => host.requestUpdate();
    const refuse = (): void => {
      this.wasRefused = true;
      update();
    };
    const reset = ({ target, defaultPrevented }: Event): void => {
      if (target !== select.form || defaultPrevented) return;
      value.prune(true);
      this.wasRefused = false;
      this.list.close();
      // The form is reset only after its event.
      setTimeout(update);
    };
    const holdUp = (event: Event): void => {
      const { pending } = this.list.typed;
      if (!pending || event.target !== select.form) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      const { submitter } = event as SubmitEvent;
      void pending.then(() => this.list.typed.problem || safely(select.form!).requestSubmit(submitter));
    };
    host.getRootNode().addEventListener('submit', holdUp, { signal, capture: true });
    select.addEventListener('change', update, { signal });
    // jQuery's `trigger` makes no DOM event, but calls the inline handlers on its way up.
    host.onchange ??= update;
    select.addEventListener('focus', () => this.takeFocus(), { signal });
    // The browser's own message goes as the focus is passed on.
    select.addEventListener('invalid', refuse, { signal });
    host.getRootNode().addEventListener('reset', reset, { signal });
    const timer = setInterval(() => this.stateOfSelect() === this.shownState || update(), checkInterval);
    signal.addEventListener('abort', () => clearInterval(timer));
  }

  private followEditor(signal: AbortSignal): void {
    const { host, list } = this;
    const root = host.shadowRoot!;
    const leave = (event: Event): void => {
      const next = (event as FocusEvent).relatedTarget as Node | null;
      // The focus may only have gone to another window, or the form be on its way out.
      if (root.contains(next) || root.activeElement) return;
      queueMicrotask(() => signal.aborted || list.leave());
    };
    const pressElsewhere = (event: Event): void => {
      if (list.isOpen && !event.composedPath().includes(host)) list.close();
    };
    // WebKit would end a click by putting the caret in the label, for the next key to add to.
    const keepLabelSelected = (event: Event): void => {
      if (event.target !== this.input || this.isTyping) return;
      event.preventDefault();
      this.input.select();
    };
    const follow = (): void => void (list.isOpen && this.popup.arrange());
    root.addEventListener('focusin', () => host.requestUpdate(), { signal });
    root.addEventListener('focusout', leave, { signal });
    root.addEventListener('mouseup', keepLabelSelected, { signal });
    // A label around the picker would take the click for its own.
    root.addEventListener('click', (event) => root.contains(event.target as Node) && event.preventDefault(), {
      signal,
    });
    // A tap beside it does not take the focus away on every phone.
    window.addEventListener('click', pressElsewhere, { signal, capture: true });
    for (const type of ['scroll', 'resize']) window.addEventListener(type, follow, { signal, capture: true });
    signal.addEventListener('abort', () => list.source.request?.stop());
  }

  /** A page may know the id of a node and not its title. */
  private async nameUnnamed(): Promise<void> {
    for (const option of [...this.value.select.selectedOptions]) {
      if (!option.value || option.text || this.lookedUp.has(option)) continue;
      this.lookedUp.add(option);
      const label = await this.list.source.labelOf?.(option.value).catch(() => undefined);
      if (label) option.text = label;
    }
  }
}
