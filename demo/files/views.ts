import { parse } from 'node:path';
import type { StoredFile } from 'cms-elements';
import { html } from 'hono/html';
import type { Database, FileRecord } from '../database/schema.js';
import type { Markup } from '../views/markup.js';
import { fileUrl, findFile, isPublished } from './store.js';
import { imageExtensions, maxUploadBytes } from './upload-rules.js';

export async function describeFile(db: Database, file: FileRecord): Promise<StoredFile> {
  const { id, name, size } = file;
  const { name: title, ext } = parse(name);
  const url = fileUrl(file);
  return {
    id,
    name,
    title,
    size,
    url,
    smallThumbnail: url,
    extension: ext.slice(1),
    draft: !(await isPublished(db, file)),
  };
}

export async function bannerField(db: Database, elementId: string, fileId: number | null): Promise<Markup> {
  const file = await findFile(db, fileId);
  const description = file && JSON.stringify(await describeFile(db, file));
  return html`<cms-upload-field
    id="${elementId}"
    name="Banner"
    url="admin/files/upload"
    accept="${imageExtensions.map((extension) => `.${extension}`).join()}"
    max-file-size="${maxUploadBytes}"
  >
    ${file && html`<input type="hidden" name="Banner[Files][]" value="${file.id}" data-file="${description}" />`}
  </cms-upload-field>`;
}
