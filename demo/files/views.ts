import { parse } from 'node:path';
import type { StoredFile } from 'cms-elements';
import {
  AssetError,
  extensionOf,
  type AssetImage,
  type AssetStore,
  type Status,
  stampOf,
} from 'cms-elements/server';
import { html } from 'hono/html';
import type { FileRow } from '../database/schema.js';
import type { Markup } from '../views/markup.js';

/** The library, as its views see it. */
interface FileLibrary {
  readonly store: AssetStore;
  imageOf(file: { Filename: string; Hash: string }): AssetImage;
  find(ids: number[]): Promise<FileRow[]>;
  statusOf(file: FileRow): Promise<Status | undefined>;
}

type Stored = Pick<FileRow, 'filename' | 'hash'>;

export const maxUploadBytes = 2 * 1024 ** 3;

/** What every browser can show on a page. */
export const pictureExtensions = ['jpg', 'jpeg', 'png', 'gif', 'webp', 'avif', 'svg'];

/** The URL of a picture after `resize`. An SVG fits any size as it is. Editors need no grant. */
export async function pictureUrl(
  library: FileLibrary,
  { filename, hash }: Stored,
  resize: (image: AssetImage) => AssetImage,
): Promise<string | undefined> {
  const extension = extensionOf(filename);
  if (extension === 'svg') return library.store.getAsURL(filename, hash, null, false);
  if (![...pictureExtensions, 'tif', 'tiff'].includes(extension)) return undefined;
  return resize(library.imageOf({ Filename: filename, Hash: hash })).getURL(false);
}

/** One picture that cannot be resized must not cost a screen its others. */
export function ignoreBadPicture(error: unknown): undefined {
  if (!(error instanceof AssetError)) throw error;
}

export async function thumbnailsOf(library: FileLibrary, file: Stored): Promise<Partial<StoredFile>> {
  const thumbnail = await pictureUrl(library, file, (image) => image.FillMax(360, 270));
  return { thumbnail, smallThumbnail: thumbnail };
}

/** Of what a list shows, so that no one deletes a file that has become another. */
export const listStampOf = ({ filename, hash }: FileRow): string => stampOf({ filename, hash });

export async function describeFile(library: FileLibrary, file: FileRow): Promise<StoredFile> {
  const { id, name, size, filename, hash } = file;
  const status = await library.statusOf(file);
  return {
    id,
    name,
    size,
    title: parse(name).name,
    extension: extensionOf(name),
    url: await library.store.getAsURL(filename, hash, null, false),
    stamp: listStampOf(file),
    schemaUrl: `admin/files/form/${id}`,
    draft: status === 'draft',
    modified: status === 'modified',
    ...(await thumbnailsOf(library, file).catch(ignoreBadPicture)),
  };
}

/** `Gallery` takes many pictures and resumes their uploads; `Banner` takes one, by a plain POST. */
export async function pictureField(
  library: FileLibrary,
  name: 'Banner' | 'Gallery',
  elementId: string,
  ids: number[],
): Promise<Markup> {
  const input = async (file: FileRow): Promise<Markup> =>
    html`<input
      type="hidden"
      name="${name}[Files][]"
      value="${file.id}"
      data-file="${JSON.stringify(await describeFile(library, file))}"
    />`;
  return html`<cms-upload-field
    id="${elementId}"
    name="${name}"
    ${name === 'Gallery' ? html`multiple max-files="${mostInGallery}" tus-url="admin/files/tus"` : html`url="admin/files/upload"`}
    browse-url="admin/files/list"
    conflict="ask"
    accept="${pictureExtensions.join()}"
    max-file-size="${maxUploadBytes}"
  >
    ${await Promise.all((await library.find(ids)).map(input))}
  </cms-upload-field>`;
}

export const mostInGallery = 500;
