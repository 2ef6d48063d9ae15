import { t } from '../../src/translations/translate.js';
import { fold } from '../../src/values/fold.js';
import { sourceFor } from './sources/source-for.js';
import type { Choice, Picker, Row, Source } from './types.js';
import type { SelectValue } from './value/select-value.js';

function withHeadings(choices: Choice[]): Row[] {
  const rows: Row[] = [];
  choices.forEach((choice, index) => {
    const { group } = choice;
    if (group && group !== choices[index - 1]?.group)
      rows.push({ kind: 'heading', value: '', label: group, searchText: '', group });
    rows.push(choice);
  });
  return rows;
}

/** A node that cannot be taken may still have to be opened. */
const isStop = ({ kind, disabled, place }: Row): boolean =>
  kind !== 'heading' && (!disabled || Boolean(place));

/** The list that opens: its rows, the one that Enter would take, and what taking it does. */
export class ChoiceList {
  isOpen = false;
  rows: Row[] = [];
  activeIndex = -1;
  /** Whether the active row has yet to be scrolled to. */
  isScrollDue = false;
  announcement = '';
  readonly source: Source;
  /** The value of the row that should be active, as soon as there is one. */
  private aim?: string;
  private searchedFor?: string;
  /** Enter was pressed before the server had answered. */
  private takesAnswer = false;

  constructor(
    private readonly host: Picker,
    private readonly value: SelectValue,
  ) {
    this.source = sourceFor(host, value, () => this.rebuild());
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
    this.searchedFor = undefined;
    this.followText();
  }

  close(): void {
    this.source.request?.stop();
    this.isOpen = false;
    this.takesAnswer = false;
    this.host.search = '';
    this.host.requestUpdate();
  }

  followText(): void {
    const { text, value } = this;
    if (!this.isOpen || text === this.searchedFor) return;
    this.aim = text || value.select.multiple ? undefined : value.select.value;
    this.takesAnswer = false;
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

  /** For Enter. What shows during a search belongs to an earlier text, so it waits for the answer. */
  takeActive(): void {
    const { active, text, value } = this;
    if (this.isBusy && text) this.takesAnswer = true;
    else if (this.source.request?.failure && !active) this.search();
    // Typing a name is no way to take it out.
    else if (active && text && value.select.multiple && value.has(active.value)) this.host.search = '';
    else if (active) this.take(active);
  }

  take(row: Row): void {
    const { value, host } = this;
    const { multiple, name } = value.select;
    if (row.kind === 'heading') return;
    if (row.disabled) return this.toggle(row);
    if (row.kind === 'new' && !host.emitCmsEvent('cms.picker-creating', { name, text: row.label })) return;
    if (!multiple) this.close();
    host.search = '';
    if (!row.value) return this.remove();
    if (multiple && row.kind !== 'new' && value.has(row.value)) return this.remove(row);
    value.choose(row);
    this.announce(t('pickerAdded', { label: row.label }));
  }

  /** With no `choice`, all of them. */
  remove(choice?: Choice): void {
    this.value.remove(choice?.value);
    this.announce(choice ? t('pickerRemoved', { label: choice.label }) : t('pickerCleared'));
  }

  /** A tag that is typed out counts as entered when the editor goes on to something else. */
  leave(): void {
    const row = this.host.creatable && this.text ? (this.exactMatch() ?? this.newRow()) : undefined;
    if (row && !row.disabled && !this.value.has(row.value)) this.take(row);
    this.close();
  }

  private announce(text: string): void {
    this.announcement = text;
    this.host.requestUpdate();
  }

  private exactMatch(): Choice | undefined {
    const wanted = fold(this.text);
    const alike = [...this.value.chosen, ...this.source.choices].filter((each) => each.searchText === wanted);
    return alike.find(({ label }) => label === this.text) ?? alike[0];
  }

  private newRow(): Row {
    return { kind: 'new', value: (this.host.newPrefix ?? '') + this.text, label: this.text, searchText: '' };
  }

  /** What stands ahead of the choices: the offer to create one, or to have none. */
  private leadingRows(): Row[] {
    const { text, value, host } = this;
    if (text) return host.creatable && !this.exactMatch() ? [this.newRow()] : [];
    if (value.select.multiple || !value.canBeEmpty) return [];
    return [{ value: '', label: value.emptyLabel || t('fieldEmpty'), searchText: '' }];
  }

  private likeliestIndex(): number {
    const wanted = fold(this.text);
    const tests: ((row: Row) => boolean)[] = [
      ({ value }) => value === this.aim,
      (row) => Boolean(wanted) && (row.kind === 'new' || row.searchText === wanted),
      (row) => Boolean(wanted) && row.searchText.startsWith(wanted),
      () => true,
    ];
    for (const test of tests) {
      const index = this.rows.findIndex((row) => isStop(row) && test(row));
      if (index >= 0) return index;
    }
    return -1;
  }

  private rebuild(): void {
    const { source, text } = this;
    // The hits of an earlier text are no answer to this one.
    const choices = source.request?.failure && text ? [] : source.choices;
    this.rows = [...this.leadingRows(), ...withHeadings(choices)];
    this.activeIndex = this.likeliestIndex();
    this.isScrollDue = true;
    this.host.requestUpdate();
    if (this.isBusy) return;
    if (text && choices.length) this.announce(t('searchFound', { count: choices.length }));
    if (this.takesAnswer && !source.request?.failure) this.takeActive();
    this.takesAnswer = false;
  }
}
