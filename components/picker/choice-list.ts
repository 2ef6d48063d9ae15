import { t } from '../../src/translations/translate.js';
import { exactMatch, isStop, likeliestIndex, newRow, withHeadings } from './rows.js';
import { sourceFor } from './sources/source-for.js';
import { TypedChoices } from './typed-choices.js';
import type { Choice, Picker, Row, Source } from './types.js';
import type { SelectValue } from './value/select-value.js';

/** The list that opens: its rows, the one that Enter would take, and what taking it does. */
export class ChoiceList {
  isOpen = false;
  rows: Row[] = [];
  activeIndex = -1;
  /** Whether the active row has yet to be scrolled to. */
  isScrollDue = false;
  announcement = '';
  readonly source: Source;
  readonly typed: TypedChoices;
  /** The value of the row that should be active, as soon as there is one. */
  private aim?: string;
  private searchedFor?: string;

  constructor(
    private readonly host: Picker,
    private readonly value: SelectValue,
  ) {
    this.source = sourceFor(host, value, () => this.rebuild());
    this.typed = new TypedChoices(host, value, (row) => this.choose(row));
  }

  get active(): Row | undefined {
    return this.rows[this.activeIndex];
  }

  get text(): string {
    return String(this.host.search ?? '').trim();
  }

  get isBusy(): boolean {
    return Boolean(this.source.request?.isBusy);
  }

  open(): void {
    if (this.isOpen || this.value.isDisabled) return;
    this.isOpen = true;
    this.typed.problem = '';
    this.searchedFor = undefined;
    this.followText();
  }

  close(): void {
    this.source.request?.stop();
    this.isOpen = false;
    this.host.search = '';
    this.host.requestUpdate();
  }

  followText(): void {
    const { text, value } = this;
    if (!this.isOpen || text === this.searchedFor) return;
    this.aim = text || value.select.multiple ? undefined : value.select.value;
    this.search();
  }

  search(): void {
    this.searchedFor = this.text;
    this.source.search(this.text);
  }

  activate(index: number, scrolls = true): void {
    const row = this.rows[index];
    if (!row || !isStop(row)) return;
    this.activeIndex = index;
    this.aim = row.value;
    this.isScrollDue = scrolls;
    this.host.requestUpdate();
  }

  /** Goes so many rows down or up, and on past those that cannot be stopped at. */
  step(distance: number): void {
    const { rows } = this;
    const wanted = Math.max(0, Math.min(rows.length - 1, this.activeIndex + distance));
    const below = rows.findIndex((row, index) => index >= wanted && isStop(row));
    const above = rows.findLastIndex((row, index) => index <= wanted && isStop(row));
    const [ahead, behind] = distance > 0 ? [below, above] : [above, below];
    this.activate(ahead < 0 ? behind : ahead);
  }

  toggle(row: Row, isOpen = !row.place?.isOpen): void {
    if (row.place?.isOpen === undefined) return;
    this.aim = row.value;
    this.source.toggle?.(row.value, isOpen);
  }

  /** For Enter. What shows during a search belongs to an earlier text. */
  takeActive(): void {
    const { active, text, value } = this;
    if (this.isBusy && text) {
      this.typed.enter(text, true);
      return this.startAfresh();
    }
    if (!active) return void (this.source.request?.failure && this.search());
    // Typing a name is no way to take it out.
    if (text && value.has(active.value)) this.startAfresh();
    else this.take(active);
  }

  take(row: Row): void {
    const { value } = this;
    if (row.kind === 'heading') return;
    if (row.disabled) return this.toggle(row);
    if (!row.value) this.remove();
    else if (value.select.multiple && row.kind !== 'new' && value.has(row.value)) this.remove(row);
    else if (!this.choose(row)) return;
    this.startAfresh();
  }

  /** With no `choice`, all of them. */
  remove(choice?: Choice): void {
    this.value.remove(choice?.value);
    this.announce(choice ? t('pickerRemoved', { label: choice.label }) : t('pickerCleared'));
  }

  /** A name that is typed out counts as entered when the editor goes on to something else. */
  leave(): void {
    if (this.text) this.typed.enter(this.text, false, this.isBusy ? undefined : this.source);
    this.close();
  }

  /** Returns false if the page has objected. */
  private choose(row: Row): boolean {
    const detail = { name: this.value.select.name, text: row.label };
    if (row.kind === 'new' && !this.host.emitCmsEvent('cms.picker-creating', detail)) return false;
    this.value.choose(row);
    this.announce(t('pickerAdded', { label: row.label }));
    return true;
  }

  private startAfresh(): void {
    if (this.value.select.multiple) this.host.search = '';
    else this.close();
  }

  private announce(text: string): void {
    this.announcement = text;
    this.host.requestUpdate();
  }

  /** What stands ahead of the choices: the offer to create one, or to have none. */
  private leadingRows(): Row[] {
    const { text, value, host } = this;
    if (text)
      return host.creatable && !exactMatch([...value.chosen, ...this.source.choices], text)
        ? [newRow(host, text)]
        : [];
    if (value.select.multiple || !value.canBeEmpty) return [];
    return [{ value: '', label: value.emptyLabel || t('fieldEmpty'), searchText: '' }];
  }

  private rebuild(): void {
    const { source, text } = this;
    // The hits of an earlier text are no answer to this one.
    const choices = source.request?.failure && text ? [] : source.choices;
    this.rows = [...this.leadingRows(), ...withHeadings(choices)];
    this.activeIndex = likeliestIndex(this.rows, text, this.aim);
    this.isScrollDue = true;
    this.host.requestUpdate();
    if (this.isBusy) return;
    if (text && choices.length) this.announce(t('searchFound', { count: choices.length }));
  }
}
