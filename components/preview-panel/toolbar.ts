import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { PreviewMode } from '../../src/events/event-map.js';
import { icon, type IconName } from '../../src/theme/icons.js';
import type { MessageKey } from '../../src/translations/english.js';
import { t } from '../../src/translations/translate.js';
import { modes, type Selection } from './choices.js';
import type { Device } from './sizes.js';
import type { PreviewState } from './states.js';

export interface ToolbarModel {
  selection: Selection;
  states: PreviewState[];
  devices: Map<string, Device>;
  choose(values: Partial<Selection>): void;
  refresh(): void;
}

const modeButtons: Record<PreviewMode, [IconName, MessageKey]> = {
  content: ['edit', 'previewModeContent'],
  split: ['split', 'previewModeSplit'],
  preview: ['eye', 'previewModePreview'],
};

function iconButton(
  name: IconName,
  label: MessageKey,
  action: () => void,
  pressed?: boolean,
): TemplateResult {
  return html`<button
    aria-label=${t(label)}
    title=${t(label)}
    aria-pressed=${pressed ?? nothing}
    @click=${action}
  >
    ${icon(name)}
  </button>`;
}

function stateSwitch({ states, selection, choose }: ToolbarModel): TemplateResult {
  return html`<div
    class="switch states"
    role="group"
    aria-label=${t('previewState')}
    ?hidden=${!states.length}
  >
    ${states.map(
      ({ name, label }) =>
        html`<button aria-pressed=${name === selection.state} @click=${() => choose({ state: name })}>
          ${label}
        </button>`,
    )}
  </div>`;
}

function sizeSelect({ devices, selection, choose }: ToolbarModel): TemplateResult {
  return html`<select
    aria-label=${t('previewSize')}
    title=${t('previewSize')}
    @input=${(event: Event) => event.stopPropagation()}
    @change=${(event: Event) => choose({ size: (event.target as HTMLSelectElement).value })}
  >
    ${[...devices].map(
      ([name, { label }]) =>
        html`<option value=${name} .selected=${live(name === selection.size)}>${label}</option>`,
    )}
  </select>`;
}

export function toolbarView(model: ToolbarModel): TemplateResult {
  const { selection, choose } = model;
  return html`
    <div class="toolbar" part="toolbar">
      <div class="tools" ?hidden=${selection.mode === 'content'}>
        ${stateSwitch(model)} ${sizeSelect(model)} ${iconButton('refresh', 'previewRefresh', model.refresh)}
      </div>
      <div class="switch modes" role="group" aria-label=${t('previewMode')}>
        ${modes.map((mode) => iconButton(...modeButtons[mode], () => choose({ mode }), mode === selection.mode))}
      </div>
    </div>
  `;
}
