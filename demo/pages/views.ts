import { html } from 'hono/html';
import { bannerField } from '../files/views.js';
import type { Ctx } from '../http/env.js';
import { Fields, tokenInput, validationResult, type Errors } from '../views/fields.js';
import type { Screen } from '../views/layout.js';
import { badge, icon, type Markup } from '../views/markup.js';
import { valuesOf, type PageValues } from './form-values.js';
import { draftPages, editUrl, pageUrl, type DraftPage } from './repository.js';

const statusBadges = {
  draft: badge('Draft', 'quiet'),
  modified: badge('Modified', 'warning'),
  published: '',
};

function tree(pages: DraftPage[], parentId: number | null = null): Markup | '' {
  const children = pages.filter((page) => page.parent_id === parentId);
  if (!children.length) return '';
  return html`<ul>
    ${children.map(
      (page) =>
        html`<li data-id="${page.id}">
          <a href="${editUrl(page.id)}"
            >${icon('page')}<span class="text">${page.title}</span>${statusBadges[page.status]}</a
          >
          ${tree(pages, page.id)}
        </li>`,
    )}
  </ul>`;
}

export function stateLinks(page: DraftPage): Markup {
  return html`<a class="state-name" data-name="StageLink" href="${pageUrl(page, 'Stage')}">Draft</a>
    ${page.status !== 'draft' && html`<a class="state-name" data-name="LiveLink" href="${pageUrl(page, 'Live')}">Published</a>`}`;
}

export async function pageScreen(
  c: Ctx,
  page: DraftPage,
  values: PageValues = valuesOf(page),
  errors: Errors = {},
): Promise<Screen> {
  const { db, session } = c.var;
  const fields = new Fields('Form_EditForm', values, errors);
  const Breadcrumbs = html`<h1 data-pjax-fragment="Breadcrumbs">${page.title}</h1>`;
  const CurrentForm = html`<form
    id="Form_EditForm"
    class="cms-edit-form"
    method="post"
    action="admin/pages/edit/EditForm/${page.id}"
    data-pjax-fragment="CurrentForm"
  >
    ${fields.text('Title', 'Page name')} ${fields.text('URLSegment', 'Address')}
    ${fields.text('Summary', 'Summary')}
    ${fields.textarea('Content', 'Content', 'An empty line starts a new paragraph.')}
    ${fields.holder('Banner', 'Banner', await bannerField(db, fields.idOf('Banner'), Number(values.Banner)))}
    ${fields.text('ContactEmail', 'Contact email')} ${tokenInput(session.token)}
    <button class="btn" name="action_save" value="1">Save</button>
    <button class="btn btn-primary" name="action_publish" value="1">Publish</button>
  </form>`;
  const Content = html`<main data-pjax-fragment="Content">
    <nav class="cms-tree" aria-label="Pages">${tree(await draftPages(db))}</nav>
    <div>${Breadcrumbs}${CurrentForm}</div>
  </main>`;
  return {
    title: `${page.title} · Pages`,
    fragments: { Content, CurrentForm, Breadcrumbs, ValidationResult: validationResult(errors) },
    preview: html`<cms-preview-panel>${stateLinks(page)}</cms-preview-panel>`,
  };
}
