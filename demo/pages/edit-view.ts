import { validationResult, type FormParts } from 'cms-elements/server';
import { html } from 'hono/html';
import { pictureField } from '../files/views.js';
import type { Ctx } from '../http/env.js';
import { Fields, tokenInput, type Errors } from '../views/fields.js';
import { alternatingButton, breadcrumbs, editForm, navigator, stateLink } from '../views/form-parts.js';
import type { Screen } from '../views/layout.js';
import type { Markup } from '../views/markup.js';
import { valuesOf, type PageValues } from './form-values.js';
import { historyView } from './history-view.js';
import { idsIn, pageUrl, type DraftPage } from './repository.js';
import { treePanel, treeUrl } from './tree-view.js';

export function stateLinks(page: DraftPage): Markup {
  return html`${stateLink('StageLink', pageUrl(page, 'Stage'), 'Draft')}
  ${page.status !== 'draft' && stateLink('LiveLink', pageUrl(page, 'Live'), 'Published')}`;
}

/** The name of a field starts with its tab's. */
async function tabs(c: Ctx, page: DraftPage, values: PageValues, errors: Errors): Promise<Markup> {
  const { pages, files } = c.var;
  const fields = new Fields('Form_EditForm', values, errors);
  const parent = await pages.table.get(Number(values.ParentID));
  const parentPicker = html`<cms-picker src="${treeUrl}?without=${page.id}" tree>
    <select name="ParentID" id="${fields.idOf('ParentID')}">
      <option value="">None</option>
      ${parent && html`<option value="${parent.id}" selected>${parent.title}</option>`}
    </select>
  </cms-picker>`;
  const pictures = async (name: 'Banner' | 'Gallery', label: string): Promise<Markup> =>
    fields.holder(name, label, await pictureField(files, name, fields.idOf(name), idsIn(values[name])));
  const parts: FormParts = new Map([
    ['Main.Title', fields.text('Title', 'Page name')],
    ['Main.Summary', fields.text('Summary', 'Summary')],
    ['Main.Content', fields.richText('Content', 'Text')],
    ['Media.Banner', await pictures('Banner', 'Banner image')],
    ['Media.Gallery', await pictures('Gallery', 'Gallery')],
    [
      'Settings.URLSegment',
      fields.text('URLSegment', 'Address', 'The last part of the URL. Left empty, it follows the page name.'),
    ],
    ['Settings.ParentID', fields.holder('ParentID', 'Parent page', parentPicker)],
    ['Settings.ContactEmail', fields.text('ContactEmail', 'Contact email')],
    ['History.Versions', await historyView(c, page)],
  ]);
  await pages.table.extend('updateCMSFields', parts, page, c);
  const titles = Object.entries({
    Main: 'Content',
    Media: 'Pictures',
    Settings: 'Settings',
    History: 'History',
  });
  const partsOf = (tab: string): unknown[] =>
    [...parts].flatMap(([name, part]) => (name.startsWith(`${tab}.`) ? [part] : []));
  return html`<cms-tabs>
    <ul>
      ${titles.map(([tab, title]) => html`<li><a href="#Root_${tab}">${title}</a></li>`)}
    </ul>
    ${titles.map(([tab]) => html`<div id="Root_${tab}">${partsOf(tab)}</div>`)}
  </cms-tabs>`;
}

async function actions(c: Ctx, page: DraftPage, isRefused: boolean): Promise<Markup> {
  const { id, kind, status } = page;
  const more: FormParts = new Map();
  const offer = (name: string, label: string, classes: string, confirm?: string): unknown =>
    more.set(
      name,
      html`<button
        name="action_${name}"
        class="font-icon-${classes}"
        ${confirm && html`data-confirm="${confirm}"`}
      >
        ${label}
      </button>`,
    );
  if (status === 'modified')
    offer('rollback', 'Revert to published', 'refresh', 'The draft will be replaced by the published page.');
  if (status !== 'draft' && kind !== 'home') offer('unpublish', 'Unpublish', 'close');
  for (const campaign of (await c.var.campaigns.list())
    .filter(({ published_at }) => !published_at)
    .slice(0, 10))
    offer(`addToCampaign_${campaign.id}`, `Add to campaign “${campaign.name}”`, 'rocket');
  offer('addToCampaign', 'Add to a new campaign', 'rocket');
  await c.var.pages.table.extend('updateCMSActions', more, page, c);
  if (id > 0 && kind === 'page')
    offer('delete', 'Delete', 'trash action--delete', 'It can be restored from “Deleted pages”.');
  return html`<div class="btn-toolbar">
    <div class="btn-group" role="group" aria-label="Save and publish">
      ${alternatingButton('action_save', 'save', ['Save', 'Saved'], id > 0 && !isRefused)}
      ${alternatingButton('action_publish', 'rocket', ['Publish', 'Published'], status === 'published')}
    </div>
    <cms-action-menu placement="top">${[...more.values()]}</cms-action-menu>
  </div>`;
}

/** Enter presses a form's first button, which would otherwise be one that restores a version. */
const enterButton = html`<button name="action_enter" hidden></button>`;

/** What an editor has posted, and why it was not saved. */
interface Refused {
  values?: PageValues;
  errors?: Errors;
  version?: number;
}

/** A page with id 0 is yet to be created. */
export async function pageScreen(c: Ctx, page: DraftPage, refused: Refused = {}): Promise<Screen> {
  const { values = valuesOf(page), errors = {}, version = page.version } = refused;
  const title = page.title || 'New page';
  const Breadcrumbs = breadcrumbs(title);
  const CurrentForm = editForm(
    {
      id: 'Form_EditForm',
      action: `admin/pages/edit/EditForm/${page.id || 'new'}`,
      isPreviewable: true,
      liveUrl: page.id ? `admin/pages/live-preview/${page.id}` : undefined,
    },
    html`${enterButton}
      <div class="cms-content-fields">
        ${errors[''] && html`<p id="Form_EditForm_error" class="alert error" role="alert">${errors['']}</p>`}
        ${await tabs(c, page, values, errors)} ${page.id > 0 && navigator(stateLinks(page))}
        ${tokenInput(c.var.session.token)}
        <input type="hidden" name="ID" value="${page.id}" />
        <input type="hidden" name="Version" value="${version}" />
        ${page.id > 0 && html`<input type="hidden" class="no-change-track" name="ShownParentID" value="${page.parent_id}" />`}
      </div>
      <div class="cms-content-actions">${await actions(c, page, Boolean(refused.errors))}</div>`,
  );
  const Content = html`<main class="cms-content has-panel" data-pjax-fragment="Content">
    ${treePanel(page)}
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
