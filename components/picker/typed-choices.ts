import { t } from '../../src/translations/translate.js';
import { exactMatch, likeliestIndex, newRow } from './rows.js';
import { sourceFor } from './sources/source-for.js';
import type { Picker, Row, Source } from './types.js';
import type { SelectValue } from './value/select-value.js';

/** Takes what the editor has typed out and gone on from, once the server has answered for it. */
export class TypedChoices {
  /** Why the last one could not be taken. */
  problem = '';
  private waiting = 0;
  private last = Promise.resolve();

  constructor(
    private readonly host: Picker,
    private readonly value: SelectValue,
    private readonly take: (row: Row) => void,
  ) {}

  /** Undefined if nothing is waiting. */
  get pending(): Promise<void> | undefined {
    return this.waiting ? this.last : undefined;
  }

  /** `isConfirmed` by Enter, it takes the likeliest choice, and else only one of that very name. `known` saves asking. */
  enter(text: string, isConfirmed: boolean, known?: Source): void {
    if (known && !this.waiting) return this.decide(text, isConfirmed, known);
    const answer = this.ask(text);
    this.waiting++;
    this.last = this.last.then(async () => {
      this.decide(text, isConfirmed, await answer);
      this.waiting--;
      this.host.requestUpdate();
    });
  }

  /** A source of its own, since the list's goes on to the next text. */
  private ask(text: string): Promise<Source> {
    return new Promise((resolve) => {
      const source: Source = sourceFor(
        this.host,
        this.value,
        () => source.request?.isBusy || resolve(source),
      );
      source.search(text);
    });
  }

  private decide(text: string, isConfirmed: boolean, { choices, request }: Source): void {
    const { host, value } = this;
    const found = request?.failure ? [] : choices;
    const likeliest = isConfirmed ? found[likeliestIndex(found, text)] : undefined;
    const row =
      exactMatch([...value.chosen, ...found], text) ?? (host.creatable ? newRow(host, text) : likeliest);
    if (row && !row.disabled) return void (value.has(row.value) || this.take(row));
    if (isConfirmed) this.problem = t('pickerNotChosen', { text, reason: request?.failure ?? '' });
  }
}
