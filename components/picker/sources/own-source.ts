import { wordsToFind } from '../../../src/values/search-text.js';
import type { Choice, Source } from '../types.js';
import type { SelectValue } from '../value/select-value.js';

/** The options of the `select` itself. */
export class OwnSource implements Source {
  choices: Choice[] = [];

  constructor(
    private readonly value: SelectValue,
    private readonly changed: () => void,
  ) {}

  search(text: string): void {
    const terms = wordsToFind(text);
    this.choices = this.value.options.filter((choice) =>
      terms.every((term) => choice.searchText.includes(term)),
    );
    this.changed();
  }
}
