import { all } from '../../../src/dom/query.js';
import { searchTextOf } from '../../../src/values/search-text.js';
import type { Choice, Picker } from '../types.js';

/** Marks an option that is only there to carry a choice, and goes with that. */
const added = 'data-cms-added';

/** An option with no value stands for no choice. */
const empty = 'option:is([value=""], :empty:not([value]))';
const unlisted = `[hidden], ${empty}`;

const labelOf = (option: HTMLOptionElement): string => option.label || option.text;

/** It reads its option only when asked, since a long list shows few of them. */
class OwnChoice implements Choice {
  private folded?: string;

  constructor(
    private readonly option: HTMLOptionElement,
    readonly group?: string,
  ) {}

  get value(): string {
    return this.option.value;
  }

  get label(): string {
    return labelOf(this.option) || this.value;
  }

  get disabled(): boolean {
    return this.option.matches('[disabled], optgroup[disabled] > *');
  }

  get searchText(): string {
    this.folded ??= searchTextOf(this.label);
    return this.folded;
  }
}

function choicesIn(parent: Element, group?: string): Choice[] {
  return all<HTMLOptionElement | HTMLOptGroupElement>(
    parent,
    `:scope > :is(option, optgroup):not(${unlisted})`,
  ).flatMap((each) =>
    each instanceof HTMLOptGroupElement ? choicesIn(each, each.label) : new OwnChoice(each, group),
  );
}

export function addOption(
  select: HTMLSelectElement,
  { value, label }: Pick<Choice, 'value' | 'label'>,
): void {
  if ([...select.options].some((option) => option.value === value)) return;
  const option = new Option(label, value);
  option.toggleAttribute(added, true);
  select.add(option);
}

/** Reads and changes the `select`, as an editor's hand would. */
export class SelectValue {
  private known: { options?: Choice[]; empty?: HTMLOptionElement[] } = {};

  constructor(
    private readonly host: Picker,
    readonly select: HTMLSelectElement,
  ) {}

  get options(): Choice[] {
    this.known.options ??= choicesIn(this.select);
    return this.known.options;
  }

  get chosen(): Choice[] {
    return [...this.select.selectedOptions]
      .filter(({ value }) => value)
      .map((option) => new OwnChoice(option));
  }

  get emptyLabel(): string {
    return this.emptyOption ? labelOf(this.emptyOption) : '';
  }

  get isDisabled(): boolean {
    return this.select.matches(':disabled');
  }

  get canBeEmpty(): boolean {
    const { select, emptyOption } = this;
    if (select.multiple) return true;
    return emptyOption ? !emptyOption.disabled : this.host.isOpenEnded && !select.required;
  }

  private get emptyOption(): HTMLOptionElement | undefined {
    this.known.empty ??= all<HTMLOptionElement>(this.select, empty);
    return this.known.empty[0];
  }

  /** After the page has changed the options. */
  forgetOptions(): void {
    this.known = {};
  }

  has(value: string): boolean {
    return [...this.select.selectedOptions].some((option) => option.value === value);
  }

  choose(choice: Pick<Choice, 'value' | 'label'>): void {
    if (this.has(choice.value)) return;
    addOption(this.select, choice);
    [...this.select.options].find(({ value }) => value === choice.value)!.selected = true;
    this.changed();
  }

  /** With no `value`, all that can be. */
  remove(value?: string): void {
    if (!this.canBeEmpty || !this.chosen.length) return;
    if (!this.select.multiple) return this.choose({ value: '', label: '' });
    for (const option of [...this.select.selectedOptions])
      if (!option.matches(':disabled') && (value ?? option.value) === option.value) option.selected = false;
    this.changed();
  }

  /** Takes out the added options: those that are not chosen, or all. */
  prune(evenIfChosen = false): void {
    for (const option of all<HTMLOptionElement>(this.select, `[${added}]`))
      if (evenIfChosen || !option.selected) option.remove();
  }

  private changed(): void {
    const { select, host } = this;
    this.prune();
    this.forgetOptions();
    select.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    select.dispatchEvent(new Event('change', { bubbles: true }));
    host.emitCmsEvent('cms.picker-changed', {
      name: select.name,
      values: this.chosen.map(({ value }) => value),
    });
  }
}
