import { activeElementNear, all } from '../../../src/dom/query.js';
import type { HandOver } from '../../../src/element/hand-over.js';
import type { Picker } from '../types.js';
import { addOption, type SelectValue } from './select-value.js';

/** The next form's picker gets the typed text, the focus, and options for choices that were made during the save. */
export function handOver(host: Picker, { select, chosen }: SelectValue): HandOver {
  const { search } = host;
  const hadFocus = activeElementNear(host) === host;
  const heirIn = (form: HTMLFormElement): Picker | undefined =>
    all<Picker>(form, 'cms-picker').find((each) => each.select?.name === select.name);
  return {
    move(successor) {
      const heir = host.isOpenEnded ? heirIn(successor)?.select : undefined;
      if (!heir) return;
      const { selectedIndex } = heir;
      for (const choice of chosen) addOption(heir, choice);
      // A select with no options takes the first that it is given.
      if (selectedIndex < 0) heir.selectedIndex = -1;
    },
    resume(successor) {
      const heir = hadFocus ? heirIn(successor) : undefined;
      if (!heir) return;
      heir.search = search;
      heir.focus({ preventScroll: true });
    },
  };
}
