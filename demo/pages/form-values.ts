import { extensionOf, HtmlLimitError, sanitize, textField } from 'cms-elements/server';
import type { Page, PageContent } from '../database/schema.js';
import type { FileLibrary } from '../files/library.js';
import { mostInGallery, pictureExtensions } from '../files/views.js';
import { lengthErrors, type Errors } from '../views/fields.js';
import type { Services } from '../http/env.js';
import { Outline } from './outline.js';
import { idsIn } from './repository.js';

export type PageValues = Record<
  'Title' | 'URLSegment' | 'Summary' | 'Content' | 'ContactEmail' | 'Banner' | 'Gallery' | 'ParentID',
  string
>;

/** By column. */
export const fieldNames: Record<string, keyof PageValues | undefined> = {
  title: 'Title',
  segment: 'URLSegment',
  summary: 'Summary',
  contact_email: 'ContactEmail',
  content: 'Content',
  banner_id: 'Banner',
  gallery: 'Gallery',
  parent_id: 'ParentID',
};

const reservedSegments = ['admin', 'assets', 'products'];

function segmentFor(title: string): string {
  const words = title
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join('-').slice(0, 100) ?? '';
}

export function valuesOf(page: Page): PageValues {
  return {
    Title: page.title,
    URLSegment: page.segment,
    Summary: page.summary,
    Content: page.content,
    ContactEmail: page.contact_email,
    Banner: String(page.banner_id ?? ''),
    Gallery: page.gallery.join(),
    ParentID: String(page.parent_id ?? ''),
  };
}

/** A text field that the form lacks keeps its value. An upload field with no files posts nothing, which empties it. */
export function postedValues(form: FormData, page: Page): PageValues {
  const texts = Object.entries(valuesOf(page)).map(([name, stored]) => [
    name,
    form.has(name) ? textField(form, name) : stored,
  ]);
  const values = {
    ...Object.fromEntries(texts),
    Banner: textField(form, 'Banner[Files][]'),
    Gallery: [...new Set(form.getAll('Gallery[Files][]').map(Number))].join(),
  };
  // The page may have been moved in the tree since its form was shown.
  if (form.get('ShownParentID') === values.ParentID) values.ParentID = valuesOf(page).ParentID;
  return { ...values, URLSegment: values.URLSegment || segmentFor(values.Title) };
}

export function contentOf(values: PageValues): PageContent {
  return {
    title: values.Title,
    segment: values.URLSegment,
    summary: values.Summary,
    content: sanitize(values.Content.replaceAll('\r\n', '\n')).html,
    contact_email: values.ContactEmail,
    banner_id: Number(values.Banner) || null,
    gallery: idsIn(values.Gallery),
  };
}

async function faultInPictures(library: FileLibrary, ids: number[]): Promise<string | undefined> {
  if (ids.length > mostInGallery) return `Use at most ${mostInGallery} pictures.`;
  const files = await library.find(ids);
  if (files.length < ids.length)
    return 'A file has been deleted meanwhile. Upload it again, or save without it.';
  const other = files.find(({ name }) => !pictureExtensions.includes(extensionOf(name)));
  return other && `“${other.name}” is not a picture.`;
}

export async function errorsIn(
  { db, files, pages }: Services,
  page: Page,
  values: PageValues,
): Promise<Errors> {
  const drafts = await pages.table.list();
  const { Title, URLSegment, ContactEmail, ParentID } = values;
  const errors = lengthErrors(values, {
    Title: 200,
    URLSegment: 100,
    Summary: 300,
    Content: 100_000,
    ContactEmail: 200,
  });
  const others = [...drafts, ...(await pages.live(drafts))].filter(({ id }) => id !== page.id);
  if (ParentID && !(await Outline.read(db)).canHold(Number(ParentID), page.id)) {
    errors.ParentID = 'Choose another parent. That one is gone, or lies below this page.';
  }
  try {
    if (!errors.Content) sanitize(values.Content);
  } catch (error) {
    if (!(error instanceof HtmlLimitError)) throw error;
    errors.Content = error.message;
  }
  if (!Title) errors.Title = 'Give the page a name.';
  if (!/^[a-z\d][a-z\d-]*$/.test(URLSegment))
    errors.URLSegment = 'Use lower-case letters, digits and hyphens.';
  else if ([...reservedSegments, ...others.map(({ segment }) => segment)].includes(URLSegment)) {
    errors.URLSegment = 'That address is taken.';
  }
  if (ContactEmail && !/^[^\s@]+@[^\s@]+$/.test(ContactEmail))
    errors.ContactEmail = 'Enter an email address, such as hello@example.org.';
  for (const name of ['Banner', 'Gallery'] as const) {
    const fault = await faultInPictures(files, idsIn(values[name]));
    if (fault) errors[name] = fault;
  }
  return errors;
}
