import { css } from 'lit';
import { askInDialog, dialogButton } from '../../../src/dialogs/confirm.js';
import { create } from '../../../src/dom/create.js';
import type { ConflictRule } from '../../../src/files/conflicts.js';
import { t } from '../../../src/translations/translate.js';

const styles = css`
  cms-dialog .cms-choice {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-top: 12px;
    accent-color: var(--cms-color-accent);
  }
`;

/** Asks the editor about names that are taken, one question at a time. */
export class Conflicts {
  /** The answer for the rest of the files that are under way. */
  standing?: ConflictRule;
  private asking: Promise<unknown> = Promise.resolve();

  /** Resolves with `exception` if the editor wants none of the choices. */
  ask(filename: string, hasOthers: () => boolean, signal: AbortSignal): Promise<ConflictRule> {
    const answer = this.asking.then(() =>
      signal.aborted ? 'exception' : (this.standing ?? this.show(filename, hasOthers(), signal)),
    );
    this.asking = answer;
    return answer;
  }

  private async show(filename: string, hasOthers: boolean, signal: AbortSignal): Promise<ConflictRule> {
    const forAll = create('input', { type: 'checkbox' });
    const dialog = create(
      'cms-dialog',
      { heading: t('uploadConflict', { filename }), alert: '' },
      t('uploadConflictDetail'),
      hasOthers ? create('label', { class: 'cms-choice' }, forAll, t('uploadConflictAll')) : '',
      dialogButton(t('uploadUseExisting'), { class: 'btn', 'data-close': 'existing' }),
      dialogButton(t('uploadReplace'), { class: 'btn', 'data-close': 'overwrite' }),
      dialogButton(t('uploadKeepBoth'), { class: 'btn btn-primary', 'data-close': 'rename', autofocus: '' }),
    );
    signal.addEventListener('abort', () => dialog.close());
    const rule = ((await askInDialog(dialog, styles)) || 'exception') as ConflictRule;
    if (forAll.checked) this.standing = rule;
    return rule;
  }
}
