// A refused save shows its first error, but not at the cost of someone who has typed on meanwhile.
import { singleton } from '../singleton.js';

const watches = singleton('typing-on', () => new Set<() => boolean>());

export async function whileTypingOn(isTyping: () => boolean, show: () => Promise<void>): Promise<void> {
  watches.add(isTyping);
  try {
    await show();
  } finally {
    watches.delete(isTyping);
  }
}

export const isTypingOn = (): boolean => [...watches].some((isTyping) => isTyping());
