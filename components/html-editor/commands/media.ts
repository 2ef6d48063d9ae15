// The dialogs for images and embeds.
import type { StoredFile } from '../../../src/events/event-map.js';
import { isHarmfulAttribute } from '../../../src/html/harm.js';
import { element, type HtmlNode } from '../../../src/html/tree.js';
import { parseJson } from '../../../src/protocol/json.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import { formatShortcode, type Shortcode } from '../../../src/shortcodes/parse.js';
import { t } from '../../../src/translations/translate.js';
import { purified } from '../conversion/to-editor.js';
import type { Surface } from '../engine/surface.js';
import type { HtmlEditor } from '../types.js';
import { storesAddresses } from '../uploads/upload-settings.js';
import { askInForm, canPickFiles, fileField, pickedIn, type Values } from './form-dialog.js';
import { withScheme } from './links.js';

export const pictureTypes = 'jpg jpeg png gif webp avif svg';

/** Silverstripe's classes. */
const placements = {
  leftAlone: 'editorOwnLine',
  center: 'editorCentred',
  left: 'editorFloatLeft',
  right: 'editorFloatRight',
} as const;

export const storedAs = (shortcode: Omit<Shortcode, 'source'>): HtmlNode => ({
  kind: 'text',
  html: formatShortcode(shortcode),
});

/** A picture that is one of the server's files, and so has an `id`. */
export function storedPicture(host: HtmlEditor, attributes: Record<string, string>): HtmlNode {
  if (!storesAddresses(host)) return storedAs({ name: 'image', attributes });
  return element(
    'img',
    Object.entries(attributes).filter(([name]) => name !== 'id'),
  );
}

const badWidth = ({ Width }: Values): Record<string, string> | undefined =>
  /^([1-9]\d{0,3})?$/.test(String(Width).trim()) ? undefined : { Width: t('editorBadWidth') };

/** The width and height at which a picture is shown: at `width`, or at most `widest`. Empty if it cannot be measured. */
export async function sizeFor(
  file: Partial<StoredFile>,
  width: number,
  widest: number,
): Promise<Record<string, string>> {
  const picture = Object.assign(new Image(), { src: file.width ? '' : (file.url ?? '') });
  await picture.decode().catch(() => {});
  const [fullWidth, fullHeight] = [
    Number(file.width ?? picture.naturalWidth),
    Number(file.height ?? picture.naturalHeight),
  ];
  const shown = width || Math.min(fullWidth, widest);
  if (!shown) return {};
  return {
    width: String(shown),
    ...(fullWidth && { height: String(Math.round((shown * fullHeight) / fullWidth)) }),
  };
}

export function swap(surface: Surface, old: Element, node: HtmlNode): Node {
  surface.engine.saveUndoState();
  const made = purified(surface.toEditor.html([node], false)).firstChild!;
  old.replaceWith(made);
  return made;
}

function put(surface: Surface, range: Range, old: Element | undefined, node: HtmlNode): void {
  surface.engine.setSelection(range).focus();
  if (old) swap(surface, old, node);
  else surface.insert([node]);
}

export async function editImage(host: HtmlEditor, surface: Surface, widest: number): Promise<void> {
  const [picked, range] = [surface.closest('img'), surface.engine.getSelection().cloneRange()];
  const original = picked && surface.originals.of(picked);
  const old = original?.shortcode?.name === 'image' || (picked && !original?.stored) ? picked : undefined;
  const before = {
    ...(old && (original?.shortcode?.attributes ?? Object.fromEntries(original?.attributes ?? []))),
  };
  const isFile = old ? Boolean(original?.shortcode && before.id) : canPickFiles(host);
  const isShortcode = old ? Boolean(original?.shortcode) : isFile && !storesAddresses(host);
  const classes = before.class?.match(/\S+/g) ?? ([] as string[]);
  const file = before.id
    ? { id: before.id, title: before.src?.replace(/.*\//, ''), smallThumbnail: before.src }
    : undefined;
  const pixelWidth = before.width?.replace(/^\d+%$/, '');
  const values = await askInForm({
    kind: 'Image',
    heading: t('editorImage'),
    fields: [
      isFile
        ? fileField(host, t('editorFile'), file, pictureTypes)
        : { name: 'URL', title: t('editorAddress'), validation: { required: true } },
      { name: 'Alt', title: t('editorAlt'), description: t('editorAltHint'), autoFocus: Boolean(old) },
      { name: 'Width', title: t('editorWidth') },
      {
        name: 'Placement',
        title: t('editorAlignment'),
        schemaType: 'SingleSelect',
        source: Object.entries(placements).map(([value, label]) => ({ value, title: t(label) })),
      },
      { name: 'Lazy', title: t('editorLazy'), schemaType: 'Boolean' },
    ],
    values: {
      File: { Files: file ? [file.id] : [] },
      URL: before.src,
      Alt: before.alt,
      Width: pixelWidth,
      Placement: classes.find((each) => each in placements) ?? (old ? '' : 'leftAlone'),
      Lazy: isFile || !old ? before.loading !== 'eager' : before.loading === 'lazy',
    },
    check: (entered) =>
      badWidth(entered) ??
      (isHarmfulAttribute('img', 'src', String(entered.URL ?? ''))
        ? { URL: t('editorBadAddress') }
        : undefined),
  });
  if (!values) return void surface.engine.setSelection(range).focus();
  const chosen = pickedIn(values);
  const src = chosen
    ? String(chosen.url ?? chosen.thumbnail ?? '')
    : isFile
      ? before.src!
      : withScheme(String(values.URL).trim());
  const attributes: Record<string, string> = {
    ...before,
    src,
    ...(chosen && isShortcode && { id: String(chosen.id) }),
    alt: String(values.Alt),
  };
  if (src !== before.src || String(values.Width) !== (pixelWidth ?? '')) {
    delete attributes.height;
    Object.assign(attributes, await sizeFor(chosen ?? { url: src }, Number(values.Width), widest));
  }
  attributes.class = [values.Placement, ...classes.filter((each) => !(each in placements))].join(' ').trim();
  // A shortcode is lazy unless it says otherwise, and a plain image is not.
  attributes.loading = isFile && isShortcode ? (values.Lazy ? '' : 'eager') : values.Lazy ? 'lazy' : '';
  const entries = Object.entries(attributes).filter(
    ([name, value]) => value || !/^(class|loading)$/.test(name),
  );
  put(
    surface,
    range,
    old,
    isShortcode
      ? storedAs({ name: 'image', attributes: Object.fromEntries(entries) })
      : element('img', entries),
  );
}

export async function editEmbed(host: HtmlEditor, surface: Surface): Promise<void> {
  const [picked, range] = [surface.closest('img'), surface.engine.getSelection().cloneRange()];
  const shortcode = picked && surface.originals.of(picked)?.shortcode;
  const before = shortcode?.name === 'embed' ? shortcode : undefined;
  const urlIn = ({ URL }: Values): string => withScheme(String(URL).trim());
  let natural = before?.attributes as { width?: unknown; height?: unknown } | undefined;

  async function check(entered: Values): Promise<Record<string, string> | undefined> {
    const checker = host.getAttribute('embed-url');
    if (!/^https?:\/\/\S+$/i.test(urlIn(entered))) return { URL: t('editorBadAddress') };
    if (!checker) return badWidth(entered);
    const url = new URL(checker, document.baseURI);
    url.searchParams.set('url', urlIn(entered));
    try {
      natural = parseJson(await requestsFor(host)({ url: url.href, quiet: true })) as typeof natural;
      return badWidth(entered);
    } catch (error) {
      return { URL: (error as Error).message };
    }
  }

  const values = await askInForm({
    kind: 'Embed',
    heading: t('editorEmbed'),
    fields: [
      { name: 'URL', title: t('editorAddress'), validation: { required: true } },
      { name: 'Width', title: t('editorWidth') },
    ],
    values: { URL: before?.content || before?.attributes.url, Width: before?.attributes.width },
    check,
  });
  if (!values) return void surface.engine.setSelection(range).focus();
  const size = await sizeFor(
    { width: natural?.width ?? 0, height: natural?.height ?? 0 },
    Number(values.Width),
    Infinity,
  );
  const attributes = { ...before?.attributes, url: urlIn(values), ...size };
  put(surface, range, before && picked, storedAs({ name: 'embed', attributes, content: urlIn(values) }));
}
