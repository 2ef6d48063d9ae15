import type { OptionFetcher } from '../../../src/protocol/options.js';
import { LatestSearch, typingPause } from '../../../src/requests/latest-search.js';
import { searchTextOf } from '../../../src/values/search-text.js';
import type { Choice, Source } from '../types.js';

/** The options that a server finds for the typed text. The last ones show until it has answered. */
export class FetchedSource implements Source {
  choices: Choice[] = [];
  hasMore = false;
  readonly request: LatestSearch;

  constructor(
    private readonly fetchOptions: OptionFetcher,
    private readonly changed: () => void,
  ) {
    this.request = new LatestSearch(changed);
  }

  search(text: string): void {
    this.request.start(
      text ? typingPause : 0,
      (signal) => this.fetchOptions(text, signal),
      (answer) => {
        const { options, more = false } = Array.isArray(answer) ? { options: answer } : answer;
        this.hasMore = more;
        this.choices = options.map((option) => {
          const label = String(option.label);
          const { group, disabled } = option;
          return {
            value: String(option.value),
            label,
            searchText: searchTextOf(label),
            group,
            disabled,
            data: option,
          };
        });
      },
    );
    this.changed();
  }
}
