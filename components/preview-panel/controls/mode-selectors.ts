// The mode selector in a form's action bar. It is the only way back to the preview while that is hidden.
import { create } from '../../../src/dom/create.js';
import { all } from '../../../src/dom/query.js';
import type { PreviewMode } from '../../../src/events/event-map.js';
import { t } from '../../../src/translations/translate.js';
import { actionBar, modeSelect } from '../markup.js';
import { modes } from './choices.js';
import { modeButtons } from './toolbar.js';

/** For a form whose server renders none. */
export function addModeSelector(previewable: HTMLElement): void {
  const bar = previewable.querySelector(actionBar) ?? previewable;
  if (bar.querySelector(`${modeSelect}:not(.cms-navigator *)`)) return;
  const options = modes.map((mode) => create('option', { value: mode }, t(modeButtons[mode][1])));
  const select = create(
    'select',
    { class: 'dropdown no-change-track', 'aria-label': t('previewMode') },
    ...options,
  );
  bar.append(create('span', { class: 'preview-mode-selector' }, select));
}

export function syncModeSelectors(
  scope: ParentNode,
  mode: PreviewMode,
  canSplit: boolean,
  isEnabled: boolean,
): void {
  for (const select of all<HTMLSelectElement>(scope, modeSelect)) {
    select.value = mode;
    select.hidden = !isEnabled;
    select.querySelector('[value=split]')?.toggleAttribute('disabled', !canSplit);
  }
}

/** A change of mode may hide the very control that made it. The focus then goes to its counterpart. */
export function passFocusOn(focused: HTMLElement | null, panel: HTMLElement, scope: ParentNode): void {
  if (!(focused === panel || focused?.matches(modeSelect)) || focused!.getClientRects().length) return;
  const counterparts = [...all(panel.shadowRoot!, '.modes [aria-pressed=true]'), ...all(scope, modeSelect)];
  counterparts.find((control) => control.getClientRects().length)?.focus();
}
