import { html, raw } from 'hono/html';
import type { FileRow } from '../database/schema.js';
import type { FileLibrary } from '../files/library.js';
import { ignoreBadPicture, pictureUrl } from '../files/views.js';
import type { Stage } from '../pages/repository.js';
import type { Markup } from '../views/markup.js';

/** Visitors see a file as it was published, and nothing of one that is not. */
export async function versionsOf(
  library: FileLibrary,
  ids: number[],
  stage?: Stage,
): Promise<Pick<FileRow, 'filename' | 'hash' | 'title'>[]> {
  const drafts = await library.find(ids);
  if (stage && stage !== 'Live') return drafts;
  const published = await library.table.getAll(ids, 'Live');
  return drafts.flatMap((draft) => {
    const live = published.find(({ id }) => id === draft.id);
    return live ? { ...draft, ...live } : [];
  });
}

export async function bannerView(
  library: FileLibrary,
  id: number | null,
  stage?: Stage,
): Promise<Markup | ''> {
  const [file] = await versionsOf(library, id ? [id] : [], stage);
  const url =
    file && (await pictureUrl(library, file, (image) => image.ScaleMaxWidth(1600)).catch(ignoreBadPicture));
  return url ? html`<img class="banner" src="${url}" alt="${file.title}" />` : '';
}

export async function galleryView(library: FileLibrary, ids: number[], stage?: Stage): Promise<Markup | ''> {
  const tags = (await versionsOf(library, ids, stage)).map(
    async ({ filename: Filename, hash: Hash, title: alt }) =>
      /\.svg$/i.test(Filename)
        ? html`<img
            src="${await library.store.getAsURL(Filename, Hash, null, false)}"
            alt="${alt}"
            loading="lazy"
          />`
        : library
            .imageOf({ Filename, Hash })
            .FillMax(360, 270)
            .getTag({ alt, grant: false })
            .then(raw, ignoreBadPicture),
  );
  return tags.length ? html`<div class="gallery">${await Promise.all(tags)}</div>` : '';
}
