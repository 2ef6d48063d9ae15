import type { Database, Page, PageContent } from '../database/schema.js';
import { findFile } from '../files/store.js';
import { textField } from '../http/guards.js';
import { lengthErrors, type Errors } from '../views/fields.js';
import { draftPages, livePages, possibleParents } from './repository.js';

export type PageValues = Record<
  'Title' | 'URLSegment' | 'Summary' | 'Content' | 'ContactEmail' | 'Banner' | 'ParentID',
  string
>;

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
    ParentID: String(page.parent_id ?? ''),
  };
}

/** A text field that the form lacks keeps its value. An upload field with no files posts nothing, which empties it. */
export function postedValues(form: FormData, page: Page): PageValues {
  const texts = Object.entries(valuesOf(page)).map(([name, stored]) => [
    name,
    form.has(name) ? textField(form, name) : stored,
  ]);
  const values = { ...Object.fromEntries(texts), Banner: textField(form, 'Banner[Files][]') };
  return { ...values, URLSegment: values.URLSegment || segmentFor(values.Title) };
}

export function contentOf(values: PageValues): PageContent {
  return {
    title: values.Title,
    segment: values.URLSegment,
    summary: values.Summary,
    content: values.Content.replaceAll('\r\n', '\n'),
    contact_email: values.ContactEmail,
    banner_id: Number(values.Banner) || null,
  };
}

export async function errorsIn(db: Database, page: Page, values: PageValues): Promise<Errors> {
  const { Title, URLSegment, ContactEmail, Banner, ParentID } = values;
  const errors = lengthErrors(values, {
    Title: 200,
    URLSegment: 100,
    Summary: 300,
    Content: 100_000,
    ContactEmail: 200,
  });
  const others = [...(await draftPages(db)), ...(await livePages(db))].filter(({ id }) => id !== page.id);
  if (ParentID && !possibleParents(await draftPages(db), page).some(({ id }) => id === Number(ParentID))) {
    errors.ParentID = 'Choose another parent. That one is gone, or lies below this page.';
  }
  if (!Title) errors.Title = 'Give the page a name.';
  if (!/^[a-z\d][a-z\d-]*$/.test(URLSegment))
    errors.URLSegment = 'Use lower-case letters, digits and hyphens.';
  else if ([...reservedSegments, ...others.map(({ segment }) => segment)].includes(URLSegment)) {
    errors.URLSegment = 'That address is taken.';
  }
  if (ContactEmail && !/^[^\s@]+@[^\s@]+$/.test(ContactEmail))
    errors.ContactEmail = 'Enter an email address, such as hello@example.org.';
  if (Banner && !(await findFile(db, Number(Banner))))
    errors.Banner = 'That file does not exist. Upload it again.';
  return errors;
}
