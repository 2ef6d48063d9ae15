import { expandShortcodes, sanitize, siteShortcodes, type Embeds } from 'cms-elements/server';
import { raw } from 'hono/html';
import type { FileLibrary } from '../files/library.js';
import { ignoreBadPicture, pictureUrl } from '../files/views.js';
import { versionsOf } from '../site/pictures.js';
import type { Site } from '../site/views.js';
import type { Markup } from '../views/markup.js';
import { pageUrl } from './repository.js';

/** The text of a page as visitors get it. It is sanitised here too, since a preview shows what has not been saved. */
export async function contentView(
  library: FileLibrary,
  embeds: Embeds,
  site: Site,
  content: string,
): Promise<Markup> {
  const fileWith = async (id: string): Promise<Awaited<ReturnType<typeof versionsOf>>[number] | undefined> =>
    (await versionsOf(library, [Number(id)], site.stage))[0];
  const handlers = siteShortcodes({
    embeds,
    pageUrl(id) {
      const page = site.pages.find((each) => each.id === Number(id));
      return page && pageUrl(page, site.stage);
    },
    async fileUrl(id) {
      const file = await fileWith(id);
      return file && library.store.getAsURL(file.filename, file.hash, null, false);
    },
    async imageUrl(id, { width = 800 }) {
      const file = await fileWith(id);
      // Twice the width, for sharp screens.
      return (
        file && pictureUrl(library, file, (image) => image.ScaleMaxWidth(2 * width)).catch(ignoreBadPicture)
      );
    },
  });
  return raw(await expandShortcodes(sanitize(content).html, handlers));
}
