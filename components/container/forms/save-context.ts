import type { GuardedForms } from '../../../src/guarded-forms/guarded-forms.js';
import type { SendInit } from '../../../src/requests/types.js';
import type { Panels } from '../panels/panels.js';
import type { LeaveGuard } from './leave-guard.js';

/** The parts of a container that a save works with. */
export interface SaveContext {
  host: HTMLElement;
  forms: GuardedForms;
  guard: LeaveGuard;
  panels: Panels;
  send: SendInit;
}
