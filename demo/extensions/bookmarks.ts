// Bookmarks for pages. Nothing else in the demo knows of them.
import { html } from 'hono/html';
import type { Page } from '../database/schema.js';
import type { Ctx, Services } from '../http/env.js';
import { editUrl } from '../pages/repository.js';
import { Fields } from '../views/fields.js';
import type { Markup } from '../views/markup.js';

const isBookmarked = (page: Page): boolean => 'bookmarked' in page && Boolean(page.bookmarked);

const star = html`<svg class="cms-icon bookmark" viewBox="0 0 20 20" aria-hidden="true">
  <path d="M5.5 3h9v14L10 13.5 5.5 17z" />
</svg>`;

export function addBookmarks({ pages: { table }, shell }: Services): void {
  const pages = table.addExtension({
    name: 'bookmarks',
    fields: { bookmarked: { type: 'integer', default: 0, unversioned: true } },
    methods: { bookmarks: async (): Promise<Page[]> => (await table.list()).filter(isBookmarked) },
    updateCMSFields(fields, page) {
      const checkbox = new Fields('', { Bookmarked: isBookmarked(page) ? '1' : '' }, {}).checkbox(
        'Bookmarked',
        'Bookmark in the menu',
      );
      // So that an unticked box can be told from a form that has none.
      fields.set(
        'Settings.Bookmarked',
        html`<input type="hidden" name="HasBookmark" value="1" />${checkbox}`,
      );
    },
    updateFromForm(values, form) {
      if (form.has('HasBookmark')) Object.assign(values, { bookmarked: Number(form.has('Bookmarked')) });
    },
    updateCMSActions(actions, page) {
      if (page.id)
        actions.set(
          'bookmarkBranch',
          html`<button name="action_bookmarkBranch" class="font-icon-plus">
            Bookmark with its subpages
          </button>`,
        );
    },
    actions: {
      async bookmarkBranch(c, page: Page): Promise<string> {
        const branch = (await table.list()).filter(({ id, parent_id }) => [id, parent_id].includes(page.id));
        for (const { id } of branch)
          await table.save({ id, bookmarked: 1 } as Partial<Page>, {
            author: (c as Ctx).var.session.user.name,
          });
        return `Bookmarked ${branch.length === 1 ? `“${page.title}”` : `${branch.length} pages`}`;
      },
    },
  });

  shell.addExtension({
    name: 'bookmarks',
    onLayout: (c) => c.var.requirements.themedCSS('bookmarks'),
    // A deferred panel is fetched again after each save.
    extraMenu: () =>
      html`<div class="cms-panel-deferred bookmarks" data-url="admin/extensions/bookmarks"></div>`,
    actions: {
      async bookmarks(c) {
        const link = ({ id, title }: Page): Markup =>
          html`<a class="cms-menu__item cms-panel-link" href="${editUrl(id)}" title="${title}"
            >${star}<span class="text">${title}</span></a
          >`;
        return (c as Ctx).html(html`<div>${(await pages.bookmarks()).map(link)}</div>`);
      },
    },
    templates: {
      pageIcon: (inner: (page: Page) => Markup) => (page: Page) => (isBookmarked(page) ? star : inner(page)),
    },
  });
}
