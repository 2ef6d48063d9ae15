import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isSameOrigin } from '../../../src/dom/urls.js';
import { notify } from '../../../src/events/bus.js';
import type { CmsEventMap, PreviewMode } from '../../../src/events/event-map.js';
import { iconOf, iconPaths } from '../../../src/theme/icons.js';
import type { MessageKey } from '../../../src/translations/english.js';
import { t } from '../../../src/translations/translate.js';
import { modes, type Selection } from './choices.js';
import type { Device } from '../sizes.js';
import type { PreviewState } from '../source.js';

const paths = {
  ...iconPaths,
  compare: 'M10 2.5v15M7 5H3v10h4M13 5h4v10h-4',
  newTab: 'M9 4H4v12h12v-5M12 4h4v4m0-4-7 7',
  rotate: 'm8 4 8 8-4 4-8-8zM12.5 2.5a7.5 7.5 0 0 1 5 5m-10 10a7.5 7.5 0 0 1-5-5',
  point: 'm8 8 9 3.2-3.9 1.9L11.2 17zM3 8h2M8 3v2M4.4 4.4l1.4 1.4',
  split: 'M3 4h14v12H3zM10 4v12',
};

type IconName = keyof typeof paths;

export interface ToolbarModel {
  selection: Selection;
  states: PreviewState[];
  devices: Map<string, Device>;
  rotated: boolean;
  compare: boolean;
  canSplit: boolean;
  /** Left out where the panel does not offer it. */
  clickToEdit?: 'on' | 'off' | 'out-of-reach';
  /** The page that is showing. */
  url?: string;
  choose(values: CmsEventMap['cms.preview-set']): void;
  refresh(): void;
}

export const modeButtons: Record<PreviewMode, [IconName, MessageKey]> = {
  content: ['edit', 'previewModeContent'],
  split: ['split', 'previewModeSplit'],
  preview: ['eye', 'previewModePreview'],
};

function iconButton(
  name: IconName,
  label: MessageKey,
  action: () => void,
  pressed?: boolean,
  disabled = false,
): TemplateResult {
  return html`<button
    aria-label=${t(label)}
    title=${t(label)}
    aria-pressed=${pressed ?? nothing}
    ?disabled=${disabled}
    @click=${action}
  >
    ${iconOf(paths[name])}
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

/** Whether another origin has refused the frame cannot be known, so there is always a way to its page. */
function newTabLink(url: string | undefined): TemplateResult | typeof nothing {
  if (!url || isSameOrigin(url)) return nothing;
  const label = t('previewNewTab');
  return html`<a class="new-tab" href=${url} target="_blank" rel="noopener" aria-label=${label} title=${label}
    >${iconOf(paths.newTab)}</a
  >`;
}

/** One that cannot work stays within reach, so that it can say why. */
function clickToEditToggle({ clickToEdit, choose }: ToolbarModel): TemplateResult | typeof nothing {
  if (!clickToEdit) return nothing;
  const isOn = clickToEdit === 'on';
  if (clickToEdit !== 'out-of-reach')
    return iconButton('point', 'previewClickToEdit', () => choose({ clickToEdit: !isOn }), isOn);
  return html`<button
    aria-label=${t('previewClickToEdit')}
    title=${t('previewOtherOrigin')}
    aria-pressed="false"
    aria-disabled="true"
    @click=${() => notify(t('previewOtherOrigin'), 'info')}
  >
    ${iconOf(paths.point)}
  </button>`;
}

export function toolbarView(model: ToolbarModel): TemplateResult {
  const { selection, choose, rotated, compare } = model;
  const canRotate = Boolean(model.devices.get(selection.size)?.height);
  const modeButton = (mode: PreviewMode): TemplateResult =>
    iconButton(
      ...modeButtons[mode],
      () => choose({ mode }),
      mode === selection.mode,
      mode === 'split' && !model.canSplit,
    );
  return html`
    <div class="toolbar" part="toolbar">
      <div class="tools" ?hidden=${selection.mode === 'content'}>
        ${stateSwitch(model)} ${sizeSelect(model)}
        ${canRotate ? iconButton('rotate', 'previewRotate', () => choose({ rotated: !rotated }), rotated) : nothing}
        ${model.states.length > 1 ? iconButton('compare', 'previewCompare', () => choose({ compare: !compare }), compare) : nothing}
        ${clickToEditToggle(model)} ${iconButton('refresh', 'previewRefresh', model.refresh)}
        ${newTabLink(model.url)}
      </div>
      <div class="switch modes" role="group" aria-label=${t('previewMode')}>${modes.map(modeButton)}</div>
    </div>
  `;
}
