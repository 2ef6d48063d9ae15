import type { Message } from './english.js';

/** For the dialog that asks to sign in again. */
export const signInEnglish = {
  signInHeading: 'Sign in to continue',
  signInText: 'Your session has ended. Your work is still here.',
  signInElsewhere: 'Sign in again in another tab, then come back and continue.',
  signInOpenTab: 'Open a new tab',
} satisfies Record<string, Message>;
