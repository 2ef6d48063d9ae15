import type { Campaign, CampaignItem } from 'cms-elements/server';
import { html } from 'hono/html';
import type { Page } from '../database/schema.js';
import type { Ctx } from '../http/env.js';
import { editUrl, pageUrl } from '../pages/repository.js';
import { Fields, tokenInput, type Errors } from '../views/fields.js';
import {
  breadcrumbs,
  editForm,
  entryList,
  formScreen,
  navigator,
  stateLink,
  type Entry,
} from '../views/form-parts.js';
import type { Screen } from '../views/layout.js';
import { badge, formatTime, statusBadges } from '../views/markup.js';

export const campaignUrl = (id: number): string => `admin/campaigns/show/${id}`;

export async function listScreen(c: Ctx, Name = '', errors: Errors = {}): Promise<Screen> {
  const entries = (await c.var.campaigns.list()).map(({ id, name, published_at }) => ({
    title: html`<a class="cms-panel-link" href="${campaignUrl(id)}">${name}</a>`,
    detail: published_at ? formatTime(published_at) : '',
    end: published_at ? badge('Published', 'good') : badge('Open', 'quiet'),
  }));
  const form = editForm(
    { id: 'Form_Campaigns', action: 'admin/campaigns' },
    html`<div class="cms-content-fields">
      ${entryList(entries, 'A campaign publishes several pages and their files at once. There is none yet.')}
      ${new Fields('Form_Campaigns', { Name }, errors).text('Name', 'Name of a new campaign')}
      <button class="btn btn-primary font-icon-plus" name="action_save">Add campaign</button>
      ${tokenInput(c.var.session.token)}
    </div>`,
  );
  return formScreen('Campaigns', breadcrumbs('Campaigns'), form, errors);
}

function entryOf({ table, id, added, status, draft }: CampaignItem, isOpen: boolean): Entry {
  const name = String((table === 'pages' ? draft?.title : draft?.name) ?? 'Deleted');
  return {
    title:
      draft && table === 'pages' ? html`<a class="cms-panel-link" href="${editUrl(id)}">${name}</a>` : name,
    detail: `${table === 'pages' ? 'Page' : 'File'}${added === 'implicit' ? ', used by a page here' : ''}`,
    end: html`${isOpen && status !== 'archived' && statusBadges[status]}
    ${isOpen && added === 'explicit' && html`<button class="btn btn-sm" name="remove" value="${id}" aria-label="Remove ${name}">Remove</button>`}`,
  };
}

export async function campaignScreen(c: Ctx, { id, name, published_at }: Campaign): Promise<Screen> {
  const [items, isOpen] = [await c.var.campaigns.items(id), !published_at];
  const first = items.find(({ table, draft }) => table === 'pages' && draft)?.draft as Page | undefined;
  const preview =
    first &&
    (isOpen
      ? stateLink('StageLink', pageUrl(first, `Campaign${id}`), 'With the campaign')
      : stateLink('LiveLink', pageUrl(first, 'Live'), 'Published'));
  const form = editForm(
    { id: 'Form_Campaign', action: campaignUrl(id), isPreviewable: Boolean(preview) },
    html`<div class="cms-content-fields">
        ${published_at && html`<p>Published on ${formatTime(published_at)}.</p>`}
        ${entryList(
          items.map((item) => entryOf(item, isOpen)),
          'Open a page, and choose “Add to campaign” among its actions.',
        )}
        ${preview && navigator(preview)} ${tokenInput(c.var.session.token)}
      </div>
      <div class="cms-content-actions">
        <div class="btn-toolbar">
          ${isOpen && first && html`<button name="action_publish" class="btn btn-primary font-icon-rocket" data-confirm="Everything listed goes on the site at once.">Publish all</button>`}
          <button
            name="action_delete"
            class="btn btn-outline-danger font-icon-trash action--delete"
            data-confirm="Its pages and files stay as they are."
          >
            Delete
          </button>
        </div>
      </div>`,
  );
  return formScreen(`${name} · Campaigns`, breadcrumbs(name, ['Campaigns', 'admin/campaigns']), form);
}
