// What guards a form when the whole page goes: by closing, by a link, or by signing out.
import { confirmLeaving } from '../dialogs/confirm.js';
import { closestTo } from '../dom/query.js';
import { emit, obey } from '../events/bus.js';
import { singleton } from '../singleton.js';
import { t } from '../translations/translate.js';
import type { Drafts } from './drafts.js';
import { selectors } from './markup.js';
import type { Tracker } from './tracker.js';

const unloading = singleton('unloading', () => ({ allowedUntil: 0 }));

/** Lets the page go without the browser's question, if it goes at once. */
export function allowUnload(): void {
  unloading.allowedUntil = performance.now() + 1000;
}

export const mayUnload = (): boolean => performance.now() < unloading.allowedUntil;

export function guardLeaving(drafts: Drafts, trackers: () => Tracker[], signal: AbortSignal): void {
  function guardUnload(event: Event): void {
    for (const tracker of trackers()) {
      if (mayUnload() || tracker.isSubmitted || !tracker.isDirty) continue;
      // Another tab may have dropped these fields from the draft since the last key.
      tracker.storeDraft();
      event.preventDefault();
    }
  }

  async function guardSignOut(event: MouseEvent): Promise<void> {
    const control = closestTo(event, selectors.signOut);
    if (!control || (drafts.isEmpty && !trackers().some(({ changes }) => changes.size))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!(await confirmLeaving(t('signOutDetail')))) return;
    emit('cms.sign-out');
    control.click();
  }

  function signOut(): void {
    trackers().forEach((tracker) => tracker.markSaved());
    drafts.dropAll();
  }

  window.addEventListener('beforeunload', guardUnload, { signal });
  window.addEventListener('click', guardSignOut, { capture: true, signal });
  obey('cms.sign-out', signOut, signal);
}
