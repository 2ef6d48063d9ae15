import { validationResult } from 'cms-elements/server';
import { html } from 'hono/html';
import type { Errors } from './fields.js';
import type { Screen } from './layout.js';
import type { Markup } from './markup.js';

/** The last crumb is the screen's heading; the others are `[title, url]`. */
export function breadcrumbs(title: string, ...parents: [string, string][]): Markup {
  return html`<div class="breadcrumbs-wrapper" data-pjax-fragment="Breadcrumbs">
    ${parents.map(([text, url]) => html`<a class="cms-panel-link crumb" href="${url}">${text}</a><span class="sep" aria-hidden="true">/</span>`)}
    <h1 class="crumb last">${title}</h1>
  </div>`;
}

/** A button that reads `done` while there is nothing for it to do, and `due` once the form has changes. */
export function alternatingButton(
  name: string,
  iconName: string,
  [due, done]: [string, string],
  isDone: boolean,
): Markup {
  const [active, resting] = [`btn-primary font-icon-${iconName}`, 'btn-outline-primary font-icon-tick'];
  return html`<button
    name="${name}"
    class="btn action ${isDone ? resting : active}"
    data-text-alternate="${due}"
    data-btn-alternate-add="${active}"
    data-btn-alternate-remove="${resting}"
  >
    <span class="btn__title">${isDone ? done : due}</span>
  </button>`;
}

export function stateLink(name: string, url: string, label: string): Markup {
  return html`<a class="state-name" data-name="${name}" href="${url}">${label}</a>`;
}

/** Tells the preview panel what to show for the form. */
export function navigator(links: Markup): Markup {
  return html`<div class="cms-navigator"><div class="cms-preview-states">${links}</div></div>`;
}

export function formScreen(
  title: string,
  Breadcrumbs: Markup,
  CurrentForm: Markup,
  errors: Errors = {},
): Screen {
  const Content = html`<main class="cms-content" data-pjax-fragment="Content">
    <div class="cms-content-header">${Breadcrumbs}</div>
    ${CurrentForm}
  </main>`;
  return {
    title,
    fragments: { Content, CurrentForm, Breadcrumbs, ValidationResult: validationResult(errors) },
  };
}

export interface Entry {
  title: Markup | string;
  detail: string;
  /** Its badges and buttons. */
  end: Markup;
}

export function entryList(entries: Entry[], emptyText: string): Markup {
  if (!entries.length) return html`<p class="entries-empty">${emptyText}</p>`;
  return html`<ul class="entries">
    ${entries.map(
      ({ title, detail, end }) =>
        html`<li>
          <div>${title}<small>${detail}</small></div>
          ${end}
        </li>`,
    )}
  </ul>`;
}

interface EditForm {
  id: string;
  action: string;
  isPreviewable?: boolean;
  /** Where the preview gets the page for what has been typed. */
  liveUrl?: string;
}

/** A form that the container sends by ajax. */
export const editForm = ({ id, action, isPreviewable = false, liveUrl }: EditForm, content: Markup): Markup =>
  html`<form
    id="${id}"
    class="cms-edit-form fill-height flexbox-area-grow ${isPreviewable && 'cms-previewable'}"
    method="post"
    action="${action}"
    ${liveUrl && html`data-live-url="${liveUrl}"`}
    data-pjax-fragment="CurrentForm"
  >
    ${content}
  </form>`;
