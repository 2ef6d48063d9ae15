// A form that the browser submits is answered by the next page. A note in the tab's storage takes the question there.
import { all } from '../dom/query.js';
import { forget, recall, remember } from '../dom/storage.js';
import { asksForPassword, passwordNamesIn, signsIn, type Signs } from '../protocol/page-signs.js';
import { singleton, startOnce } from '../singleton.js';
import { Drafts, type DraftField } from './drafts.js';
import { keyByAction, keyByAddress, nameOfForm } from './record-keys.js';
import type { TrackedForm } from './tracked-form.js';
import type { Origin } from './tracker.js';
import { effectsIn, verdictBySigns, verdictOfPage, type Sending, type Verdict } from './verdict.js';

interface Note {
  sentAt: number;
  path: string;
  user: string;
  record: string;
  form: string;
  /** As they were sent. The editor may type on while the answer is on its way. */
  changes: DraftField[];
  passwords: string[];
  signs: Signs;
}

/** What the form on this page is, if the page answers a save. It is kept in the history, for a reload or Back. */
export interface Landing extends Pick<Note, 'record' | 'form'> {
  names: string[];
  origin: Origin;
}

/** A frame has the storage of its page, and must not take that page's note. */
const noteKey = (): string => `cms-form-sent:${window === top ? '' : 'frame'}`;
/** From the submit to the start of the request, not to its answer. */
const longestStart = 2000;

export function noteSubmit({ form, drafts, record, atStake }: TrackedForm): void {
  const note: Note = {
    sentAt: Date.now(),
    path: location.pathname,
    user: drafts.owner.user,
    record,
    form: nameOfForm(form),
    changes: [...atStake].map(([name, { values, was, secret }]) => [
      name,
      secret ? { values: [], secret } : { values, was },
    ]),
    passwords: passwordNamesIn(form),
    signs: signsIn(document),
  };
  remember(noteKey(), JSON.stringify(note), 'sessionStorage');
}

/** The answer may have been a page without the kit, such as one for signing in, and this page a later one. */
function takeNote(navigation: PerformanceNavigationTiming | undefined): Note | undefined {
  const json = recall(noteKey(), 'sessionStorage');
  if (!json || navigation?.type !== 'navigate') return undefined;
  const note = JSON.parse(json) as Note;
  const isInTime = Math.abs(performance.timeOrigin - note.sentAt) < longestStart;
  const from = document.referrer ? new URL(document.referrer).pathname : '/';
  forget(noteKey(), 'sessionStorage');
  return isInTime && (from === note.path || from === '/') ? note : undefined;
}

function judge(
  note: Note,
  sending: Sending,
  navigation: PerformanceNavigationTiming,
  hasForm: boolean,
): Verdict {
  const { redirectCount, responseStatus: status = 0 } = navigation;
  const answer = { url: location.href, status, redirected: redirectCount > 0, markup: document };
  const own = verdictOfPage(answer);
  if (own) return own;
  if (status >= 400 || asksForPassword(document, note.passwords)) return 'refused';
  // The same mistake twice has the same message.
  if (!answer.redirected && signsIn(document).errors.length) return 'refused';
  return verdictBySigns(answer, sending, hasForm);
}

function land(): Landing | undefined {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const note = takeNote(navigation);
  if (!note) return history.state?.cmsForm;
  const { record, form, signs } = note;
  const changes = new Map(note.changes.filter(([, { secret }]) => !secret));
  const isRedirected = navigation!.redirectCount > 0;
  const hasForm = all<HTMLFormElement>(document, 'form').some((each) =>
    [keyByAddress(each), keyByAction(each)].includes(record),
  );
  const verdict = judge(note, { changes, signs }, navigation!, hasForm);
  if (verdict === 'saved') new Drafts(note).update(record, note.changes);
  // A page that has gone back to an earlier value is the server's own copy, and no repetition of the form.
  const isStoredCopy = isRedirected && effectsIn(document, changes).includes(false);
  if (verdict === 'saved' || isStoredCopy || (isRedirected && !hasForm)) return undefined;
  const landing: Landing = { record, form, names: [...changes.keys()], origin: verdict };
  // Reloading a redirect's page fetches the stored copy, but reloading this one posts again.
  if (!isRedirected) history.replaceState({ ...history.state, cmsForm: landing }, '');
  return landing;
}

/** Whether the page may answer a save, and is not all there yet to say how. */
export const isLandingAwaited = (): boolean =>
  document.readyState === 'loading' && Boolean(recall(noteKey(), 'sessionStorage'));

const state = singleton('landing', () => ({ page: '', landing: undefined as Landing | undefined }));

function settle(): void {
  if (state.page) return;
  state.page = location.pathname;
  state.landing = land();
}

/** What this form is an answer to, if anything. */
export function landingOf(form: HTMLFormElement): Landing | undefined {
  settle();
  const { page, landing } = state;
  return page === location.pathname && landing?.form === nameOfForm(form) ? landing : undefined;
}

// The page that answers a save need have no form, as a list has none.
startOnce('await-landing', () => {
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', settle);
  else setTimeout(settle);
});
