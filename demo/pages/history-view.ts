import type { Version, VersionConflict } from 'cms-elements/server';
import { html } from 'hono/html';
import type { Page } from '../database/schema.js';
import type { Ctx } from '../http/env.js';
import { tokenInput, type Errors } from '../views/fields.js';
import { breadcrumbs, editForm, entryList, formScreen } from '../views/form-parts.js';
import type { Screen } from '../views/layout.js';
import { formatTime, type Markup } from '../views/markup.js';
import { fieldNames } from './form-values.js';

const viewLink = ({ record, version }: Version<Page>): Markup =>
  html`<a
    class="btn btn-sm"
    target="_blank"
    href="admin/pages/version/${record.id}/${version}"
    aria-label="View version ${version} of ${record.title}"
    >View</a
  >`;

const whenAndWho = ({ time, author }: Version<Page>): string =>
  [formatTime(time), author].filter(Boolean).join(' · ');

export async function historyView(c: Ctx, page: Page): Promise<Markup> {
  const versions = await c.var.pages.history.of(page.id, { limit: 50 });
  const entries = versions.map((each, index) => ({
    title: `${each.version}. ${each.action === 'found' ? 'First known' : each.action.replace(/./, (first) => first.toUpperCase())}`,
    detail: whenAndWho(each),
    end: html`${viewLink(each)}${index > 0 && html`<button class="btn btn-sm" name="action_restore_${each.version}" aria-label="Restore version ${each.version}" data-confirm="The draft, and what you have not saved, will be replaced by this version.">Restore</button>`}`,
  }));
  return entryList(entries, 'Saving the page starts its history.');
}

export async function archiveScreen(c: Ctx): Promise<Screen> {
  const entries = (await c.var.pages.history.archived()).map((each) => ({
    title: each.record.title,
    detail: whenAndWho(each),
    end: html`${viewLink(each)}<button
        class="btn btn-sm"
        name="id"
        value="${each.record.id}"
        aria-label="Restore ${each.record.title}"
      >
        Restore
      </button>`,
  }));
  const form = editForm(
    { id: 'Form_Archive', action: 'admin/pages/archive' },
    html`<div class="cms-content-fields">
      ${entryList(entries, 'No page has been deleted.')} ${tokenInput(c.var.session.token)}
    </div>`,
  );
  return formScreen('Deleted pages', breadcrumbs('Deleted pages', ['Pages', 'admin/pages']), form);
}

/** The form's own message has the name ''. */
export function conflictErrors({ theirs, differences, untouched }: VersionConflict): Errors {
  const errors: Errors = {
    '': `Not saved: ${theirs.author || 'someone'} saved this page meanwhile. Your changes are kept, and theirs are filled in elsewhere. Check it, and save again.`,
  };
  for (const column of differences.filter((each) => fieldNames[each] && !untouched.includes(each))) {
    errors[fieldNames[column]!] = /^(title|segment|summary|contact_email)$/.test(column)
      ? `Their version has “${theirs.record[column]}”.`
      : `They have changed this too. View version ${theirs.version} under History.`;
  }
  return errors;
}
