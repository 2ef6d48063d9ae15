import type { csvEnglish } from './english-csv.js';
import type { editorEnglish } from './english-editor.js';
import type { filesEnglish } from './english-files.js';
import type { formEnglish } from './english-form.js';
import type { gridEnglish } from './english-grid.js';
import type { previewEnglish } from './english-preview.js';
import type { signInEnglish } from './english-sign-in.js';
import type { savingEnglish } from './english-saving.js';

/** Text with `{placeholders}`, or one such text per plural category of `{count}`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

export const english = {
  cancel: 'Cancel',
  close: 'Close',
  proceed: 'Continue',
  areYouSure: 'Are you sure?',
  notifications: 'Notifications',
  dismiss: 'Dismiss',
  retry: 'Try again',
  componentFailed: '“{name}” could not be shown.',

  requestOffline: 'The server could not be reached. Check your connection and try again.',
  requestTimedOut: 'The server took too long to answer.',
  requestBadUrl: '“{url}” is not a web address.',
  requestUnexpected: 'The server sent an answer that could not be understood.',
  requestSignedOut: 'Your session has ended. Sign in and try again.',
  requestForbidden: 'You do not have permission to do that. If you should, try again.',
  requestNotFound: 'That could not be found. It may have been deleted.',
  requestTooLarge: 'That is too large for the server to accept.',
  requestRefused: 'The server refused the request (error {status}).',
  requestServerError: 'The server ran into a problem (error {status}). Try again in a moment.',

  requirementFailed: 'Part of this screen could not be loaded: {urls}',

  panelLoaded: 'Loaded {title}',
  panelRedirectLoop: 'The server keeps redirecting.',
  leaveQuestion: 'Leave without saving?',
  leaveDetail: 'Your changes on this screen have not been saved.',
  signOutDetail: 'Signing out also discards the unsaved changes that this browser has kept for you.',
  leaveConfirm: 'Discard changes',
  leaveCancel: 'Keep editing',
  formNotSaved: 'Not saved; your changes are still here. {reason}',
  formWouldLose: 'Saving here might empty {fields}.',
  fieldQuoted: '“{label}”',
  fieldKept: 'This cannot be changed here.',
  fieldStopsSaving: 'This cannot be changed here. Saving might empty it, so this form cannot be saved.',
  fieldNotShown: 'The content cannot be shown here.',
  fieldLoading: 'Loading…',
  fieldEmpty: 'None',
  formUnconfirmed: 'The server did not confirm the save. Your changes are still here.',
  tabHasErrors: 'has errors',
  navigationLabel: 'Main menu',
  navigationCollapse: 'Collapse the menu',
  navigationExpand: 'Expand the menu',

  menuLabel: 'More actions',

  gridActions: 'Actions',
  gridRowActions: 'Actions for {title}',
  untitledRecord: 'Untitled',
  gridPageNumber: 'Page number',
  gridBadPage: 'Enter a page number, such as 2.',
  deleteQuestion: 'Delete “{title}”?',
  deleteDetail: 'This cannot be undone.',
  deleted: 'Deleted “{title}”',
  archiveQuestion: 'Archive “{title}”?',
  archiveDetail: 'It will be unpublished and moved to the archive.',
  archived: 'Archived “{title}”',
  unlinkQuestion: 'Unlink “{title}”?',
  unlinkDetail: 'It leaves this list, but is not deleted.',
  unlinked: 'Unlinked “{title}”',

  uploadChooseOne: 'Choose a file',
  uploadChooseMany: 'Choose files',
  uploadUntitled: 'File {id}',
  uploadRequired: 'Add a file.',
  uploadStillRunning: 'Files are still uploading. Save when they have finished.',
} satisfies Record<string, Message>;

/** The parts that load on first use bring their own English along. */
export type MessageKey =
  | keyof typeof english
  | keyof typeof gridEnglish
  | keyof typeof csvEnglish
  | keyof typeof filesEnglish
  | keyof typeof formEnglish
  | keyof typeof editorEnglish
  | keyof typeof savingEnglish
  | keyof typeof signInEnglish
  | keyof typeof previewEnglish;
