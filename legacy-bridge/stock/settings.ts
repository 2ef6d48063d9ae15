// Hands what a site's entwine rules say to the elements.
import { builtInSizes } from '../../src/navigation/preview-sizes.js';
import type { Entwined, JQuery } from '../jquery-types.js';

type Settings = Record<string, unknown> & { cmsEvents?: object };

export const stockStates = ['StageLink', 'LiveLink', 'Unversioned', 'ArchiveLink'];

/** The copies of jQuery whose entwine has the elements' rules. */
export const entwined = new Set<JQuery>();

/** For each element and property: the page's own value, and what the rules have put in its place. */
const overridden = new WeakMap<Element, Record<string, [own: unknown, applied: unknown]>>();

/** As the page has set them, without what rules have made of them, which would add up with every asking. */
export function ownSettings(element: Element): Settings {
  const own = (key: string): unknown => {
    const [value, known] = [(element as unknown as Settings)[key], overridden.get(element)?.[key]];
    return known && known[1] === value ? known[0] : value;
  };
  const keys = ['cmsEvents', 'defaultMode', 'minContentWidth', 'minPreviewWidth'];
  const settings: Settings = Object.fromEntries(keys.map((key) => [key, own(key)]));
  if (element.localName !== 'cms-preview-panel') return settings;
  const given = own('sizes');
  const inPixels = (length: unknown): unknown =>
    typeof length === 'number' ? `${length}px` : (length ?? '100%');
  const sizes: Record<string, { width?: unknown; height?: unknown }> = { ...builtInSizes };
  for (const [name, size] of Object.entries(
    (typeof given === 'string' ? JSON.parse(given || '{}') : given) ?? {},
  ))
    sizes[name] = { ...sizes[name], ...(size as object) };
  for (const [name, size] of Object.entries(sizes))
    sizes[name] = { ...size, width: inPixels(size.width), height: inPixels(size.height) };
  return { ...settings, sizes };
}

const isSame = (one: unknown, other: unknown): boolean =>
  one === other ||
  (Boolean(one && other) &&
    typeof one === 'object' &&
    typeof other === 'object' &&
    Object.keys({ ...one, ...other }).every((key) =>
      isSame((one as Settings)[key], (other as Settings)[key]),
    ));

function settingsFrom(set: Entwined, { localName }: Element): Settings {
  const ss = set.entwine('.ss');
  if (localName === 'cms-preview-panel') {
    const preview = set.entwine('.ss.preview');
    const states = preview.getAllowedStates!();
    const allowedStates = isSame(states, stockStates) ? undefined : states;
    return {
      defaultMode: preview.getDefaultMode!(),
      sizes: preview.getSizes!(),
      allowedStates,
      ...(preview.getProps!() as Settings),
    };
  }
  const { minContentWidth, minPreviewWidth } = (
    localName === 'cms-container' ? ss.getLayoutOptions!() : {}
  ) as Settings;
  return { minContentWidth, minPreviewWidth, ...(ss.getProps!() as Settings) };
}

export function configure(element: Element): void {
  const settings = element as unknown as Settings;
  for (const $ of 'emitCmsEvent' in element ? entwined : []) {
    try {
      const own = ownSettings(element);
      const known = overridden.get(element) ?? {};
      overridden.set(element, known);
      for (const [key, value] of Object.entries(settingsFrom($(element) as Entwined, element))) {
        if (value === undefined || isSame(value, key in known ? settings[key] : (own[key] ?? settings[key])))
          continue;
        const before = known[key] && known[key][1] === settings[key] ? known[key][0] : settings[key];
        settings[key] = value;
        known[key] = [before, value];
      }
    } catch (error) {
      reportError(error);
    }
  }
}
