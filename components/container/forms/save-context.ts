import type { SendInit } from '../../../src/requests/types.js';
import type { Panels } from '../panels/panels.js';
import type { EditForms } from './edit-forms.js';
import type { FormHost } from './form-markup.js';
import type { LeaveGuard } from './leave-guard.js';

/** The parts of a container that a save works with. */
export interface SaveContext {
  host: FormHost;
  forms: EditForms;
  guard: LeaveGuard;
  panels: Panels;
  send: SendInit;
}
