import type { Message } from './english.js';

/** For sending edit forms, and offering drafts back. */
export const savingEnglish = {
  formStaleToken: 'The form had expired, and has been renewed. Please save again.',
  formInvalid: 'Not saved. Please correct the marked fields.',
  draftFound: 'You have unsaved changes to {fields}, from {time}.',
  draftRestore: 'Restore',
  draftDiscard: 'Discard',
} satisfies Record<string, Message>;
