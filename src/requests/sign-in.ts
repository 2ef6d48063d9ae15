import { renewSession } from '../dialogs/sign-in-dialog.js';
import { isSameOrigin } from '../dom/urls.js';
import { emit } from '../events/bus.js';
import { needsSignIn } from '../protocol/refusals.js';
import { singleton } from '../singleton.js';
import type { Middleware, Send } from './types.js';

const state = singleton('sign-in', () => ({ asking: undefined as Promise<boolean> | undefined, count: 0 }));

async function signIn(send: Send): Promise<boolean> {
  if (!(await renewSession(send))) return false;
  state.count++;
  emit('cms.signed-in');
  return true;
}

/** When the session has ended, has the editor sign in, and sends the refused request once more. */
export const signInAndRetry: Middleware = (next) => async (request) => {
  const countAtSending = state.count;
  const response = await next(request);
  if (!needsSignIn(response, request) || request.background || !isSameOrigin(request.url)) return response;
  // Requests that were under way together share one dialog, even if one is refused only after it has closed.
  if (state.count === countAtSending) {
    state.asking ??= signIn(next).finally(() => (state.asking = undefined));
    if (!(await state.asking)) return response;
  }
  return next(request);
};
