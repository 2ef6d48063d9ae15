import type { Message } from './english.js';

/** For the form builder. */
export const formEnglish = {
  schemaLoading: 'Loading…',
  schemaRequired: 'Fill this in.',
  schemaTooLong: 'Use at most {count} characters.',
  schemaTooShort: 'Use at least {count} characters.',
  schemaNotNumber: 'Enter a number.',
  schemaNotEmail: 'Enter an email address.',
  schemaNone: 'None',
  schemaFixed: 'This cannot be changed here.',
} satisfies Record<string, Message>;
