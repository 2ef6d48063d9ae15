import { recall, remember } from '../../../src/dom/storage.js';
import { isAllowed } from '../../../src/element/warn.js';
import type { CmsEventMap, PreviewMode } from '../../../src/events/event-map.js';
import { storageKey } from '../markup.js';

export type Selection = CmsEventMap['cms.preview-changed'];
export type Setting = keyof Selection;
export type Options = Record<Setting, readonly string[]>;

export const settings = ['mode', 'size', 'state'] as const;
export const modes: readonly PreviewMode[] = ['content', 'split', 'preview'];

/**
 * What has been asked for. A wish outlives a page that cannot grant it: Published comes back after a page that
 * has only a draft.
 */
export class Choices {
  private readonly wishes = new Map(settings.map((setting) => [setting, recall(storageKey(setting))]));

  private clicksToEdit = recall(storageKey('click-to-edit')) !== 'false';

  constructor(private readonly panel: Element) {}

  get clickToEdit(): boolean {
    return this.clicksToEdit;
  }

  set clickToEdit(isOn: boolean) {
    this.clicksToEdit = isOn;
    remember(storageKey('click-to-edit'), String(isOn));
  }

  /** Takes over the values that are among `options`, and warns of the rest. */
  wish(values: Partial<Record<Setting, unknown>>, options: Options, persist: boolean): void {
    for (const setting of settings) {
      const value = values[setting];
      if (value == null || !isAllowed(this.panel, setting, value, options[setting])) continue;
      this.wishes.set(setting, value);
      if (persist) remember(storageKey(setting), value);
    }
  }

  /** For each setting the wish if it is on offer, or else the page's default, or else the kit's. */
  resolve(options: Options, defaults: Partial<Record<Setting, string>>): Selection {
    const pick = (setting: Setting, fallback: string): string => {
      const [wish, preset] = [this.wishes.get(setting), defaults[setting]];
      const isPresetSound = preset && isAllowed(this.panel, setting, preset, options[setting]);
      return wish && options[setting].includes(wish) ? wish : isPresetSound ? preset : fallback;
    };
    return {
      mode: pick('mode', 'split') as PreviewMode,
      size: pick('size', 'auto'),
      state: pick('state', options.state[0] ?? ''),
    };
  }
}
