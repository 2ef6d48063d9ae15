import { notify } from '../../../src/events/bus.js';
import { fragmentsOf } from '../../../src/protocol/fragments.js';
import { askForFragments } from '../../../src/protocol/headers.js';
import { isAbort, RequestError } from '../../../src/requests/errors.js';
import { t } from '../../../src/translations/translate.js';
import type { SaveContext } from '../forms/save-context.js';
import { applySwaps, planSwaps } from './regions.js';

/** Replaces regions, and leaves address and history alone. Of two loads of the same regions, the newer wins. */
export async function loadFragments(
  { host, forms, guard, send }: SaveContext,
  url: string,
  names: string[],
): Promise<boolean> {
  try {
    const response = await send({
      url,
      headers: askForFragments(names),
      newestOf: `fragments ${names}`,
      quiet: true,
    });
    const swaps = planSwaps(host, fragmentsOf(response, names));
    if (!swaps.length) throw new RequestError(t('requestUnexpected'), response);
    const leave = guard.beginLeaving();
    if (!(await leave.isAllowed(swaps.map(({ region }) => region)))) return false;
    leave.discard();
    await applySwaps(swaps, () => forms.scan());
    return true;
  } catch (error) {
    if (!isAbort(error)) notify((error as Error).message, 'error');
    return false;
  }
}
