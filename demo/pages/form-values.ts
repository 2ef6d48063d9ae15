import type { Database, Page, PageContent } from '../database/schema.js';
import { findFile } from '../files/store.js';
import { textField } from '../http/guards.js';
import { lengthErrors, type Errors } from '../views/fields.js';
import { draftPages, livePages } from './repository.js';

export type PageValues = Record<
  'Title' | 'URLSegment' | 'Summary' | 'Content' | 'ContactEmail' | 'Banner',
  string
>;

const reservedSegments = ['admin', 'assets', 'products'];

export function valuesOf(page: Page): PageValues {
  return {
    Title: page.title,
    URLSegment: page.segment,
    Summary: page.summary,
    Content: page.content,
    ContactEmail: page.contact_email,
    Banner: String(page.banner_id ?? ''),
  };
}

/** A text field that the form lacks keeps its value. An upload field with no files posts nothing, which empties it. */
export function postedValues(form: FormData, page: Page): PageValues {
  const texts = Object.entries(valuesOf(page)).map(([name, stored]) => [
    name,
    form.has(name) ? textField(form, name) : stored,
  ]);
  return { ...Object.fromEntries(texts), Banner: textField(form, 'Banner[Files][]') };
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
  const { Title, URLSegment, ContactEmail, Banner } = values;
  const errors = lengthErrors(values, {
    Title: 200,
    URLSegment: 100,
    Summary: 300,
    Content: 100_000,
    ContactEmail: 200,
  });
  const others = [...(await draftPages(db)), ...(await livePages(db))].filter(({ id }) => id !== page.id);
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
