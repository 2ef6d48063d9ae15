import { metaContent } from '../../src/dom/query.js';
import { safely } from '../../src/dom/safely.js';
import { isSameOrigin, webUrl } from '../../src/dom/urls.js';

/** Tells when the editor has browsed to the page of another record. */
export class FollowedRecord {
  /** A record may be previewed inside another's page, so the id that counts is that of the page first shown. */
  private shownId?: string;

  /** The address of the edit form to open after this load, if any. */
  editLinkAfter(
    page: Document | null,
    wasAskedFor: boolean,
    form: HTMLFormElement | null,
  ): string | undefined {
    const id = page ? metaContent('x-page-id', page) : undefined;
    if (wasAskedFor) this.shownId = id;
    const currentId =
      this.shownId ?? (form && safely(form).querySelector<HTMLInputElement>('input[name=ID]')?.value);
    if (wasAskedFor || !page || !id || id === currentId) return undefined;
    const link = webUrl(metaContent('x-cms-edit-link', page));
    return link && isSameOrigin(link) ? link.href : undefined;
  }
}
