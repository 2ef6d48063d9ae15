import { notify } from '../../../src/events/bus.js';
import { isAbort, RequestError } from '../../../src/requests/errors.js';
import { fragmentsOf } from '../../../src/requests/fragments.js';
import type { SendInit } from '../../../src/requests/types.js';
import { t } from '../../../src/translations/translate.js';
import type { EditForms } from '../forms/edit-forms.js';
import { applySwaps, planSwaps } from './regions.js';

/** Replaces regions, and leaves address and history alone. Of two loads of the same regions, the newer wins. */
export async function loadFragments(
  { host, forms, send }: { host: HTMLElement; forms: EditForms; send: SendInit },
  url: string,
  names: string[],
): Promise<boolean> {
  try {
    const response = await send({
      url,
      headers: { 'X-Pjax': names.join() },
      newestOf: `fragments ${names}`,
      quiet: true,
    });
    const swaps = planSwaps(host, fragmentsOf(response, names));
    if (!swaps.length) throw new RequestError(t('requestUnexpected'), response);
    const leave = forms.beginLeaving();
    if (!(await leave.isAllowed(swaps.map(({ region }) => region)))) return false;
    leave.discard();
    await applySwaps(swaps, () => forms.scan());
    return true;
  } catch (error) {
    if (!isAbort(error)) notify((error as Error).message, 'error');
    return false;
  }
}
