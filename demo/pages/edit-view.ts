import { html } from 'hono/html';
import { pictureField } from '../files/views.js';
import type { Ctx } from '../http/env.js';
import { Fields, tokenInput, validationResult, type Errors } from '../views/fields.js';
import { alternatingButton, breadcrumbs, navigator, stateLink } from '../views/form-parts.js';
import type { Screen } from '../views/layout.js';
import type { Markup } from '../views/markup.js';
import { valuesOf, type PageValues } from './form-values.js';
import { draftPages, idsIn, pageUrl, possibleParents, type DraftPage } from './repository.js';
import { treePanel } from './tree-view.js';

export function stateLinks(page: DraftPage): Markup {
  return html`${stateLink('StageLink', pageUrl(page, 'Stage'), 'Draft')}
  ${page.status !== 'draft' && stateLink('LiveLink', pageUrl(page, 'Live'), 'Published')}`;
}

async function tabs(c: Ctx, page: DraftPage, values: PageValues, errors: Errors): Promise<Markup> {
  const fields = new Fields('Form_EditForm', values, errors);
  const parents = possibleParents(await draftPages(c.var.db), page);
  const parentOptions = parents.map(({ id, title }): [string, string] => [String(id), title]);
  const pictures = async (name: 'Banner' | 'Gallery', label: string): Promise<Markup> =>
    fields.holder(name, label, await pictureField(c.var.files, name, fields.idOf(name), idsIn(values[name])));
  return html`<cms-tabs>
    <ul>
      <li><a href="#Root_Main">Content</a></li>
      <li><a href="#Root_Media">Pictures</a></li>
      <li><a href="#Root_Settings">Settings</a></li>
    </ul>
    <div id="Root_Main">
      ${fields.text('Title', 'Page name')} ${fields.text('Summary', 'Summary')}
      ${fields.richText('Content', 'Text')}
    </div>
    <div id="Root_Media">
      ${await pictures('Banner', 'Banner image')} ${await pictures('Gallery', 'Gallery')}
    </div>
    <div id="Root_Settings">
      ${fields.text('URLSegment', 'Address', 'The last part of the URL. Left empty, it follows the page name.')}
      ${fields.select('ParentID', 'Parent page', [['', 'None'], ...parentOptions])}
      ${fields.text('ContactEmail', 'Contact email')}
    </div>
  </cms-tabs>`;
}

function actions({ id, kind, status }: DraftPage): Markup {
  return html`<div class="btn-toolbar">
    <div class="btn-group" role="group" aria-label="Save and publish">
      ${alternatingButton('action_save', 'save', ['Save', 'Saved'], id > 0)}
      ${alternatingButton('action_publish', 'rocket', ['Publish', 'Published'], status === 'published')}
    </div>
    <cms-action-menu placement="top">
      ${status === 'modified' && html`<button name="action_rollback" class="font-icon-refresh" data-confirm="The draft will be replaced by the published page.">Revert to published</button>`}
      ${status !== 'draft' && kind !== 'home' && html`<button name="action_unpublish" class="font-icon-close">Unpublish</button>`}
      ${id > 0 && kind === 'page' && html`<button name="action_delete" class="font-icon-trash action--delete">Delete</button>`}
    </cms-action-menu>
  </div>`;
}

/** A page with id 0 is yet to be created. */
export async function pageScreen(
  c: Ctx,
  page: DraftPage,
  values: PageValues = valuesOf(page),
  errors: Errors = {},
): Promise<Screen> {
  const title = page.title || 'New page';
  const Breadcrumbs = breadcrumbs(title);
  const CurrentForm = html`<form
    id="Form_EditForm"
    class="cms-edit-form cms-previewable fill-height flexbox-area-grow"
    method="post"
    action="admin/pages/edit/EditForm/${page.id || 'new'}"
    data-live-url="${page.id > 0 && `admin/pages/live-preview/${page.id}`}"
    data-pjax-fragment="CurrentForm"
  >
    <div class="cms-content-fields">
      ${await tabs(c, page, values, errors)} ${page.id > 0 && navigator(stateLinks(page))}
      ${tokenInput(c.var.session.token)}
      <input type="hidden" name="ID" value="${page.id}" />
    </div>
    <div class="cms-content-actions">${actions(page)}</div>
  </form>`;
  const Content = html`<main class="cms-content has-panel" data-pjax-fragment="Content">
    ${treePanel}
    <div class="fill-height flexbox-area-grow">
      <div class="cms-content-header">${Breadcrumbs}</div>
      ${CurrentForm}
    </div>
  </main>`;
  return {
    title: `${title} · Pages`,
    fragments: { Content, CurrentForm, Breadcrumbs, ValidationResult: validationResult(errors) },
  };
}
