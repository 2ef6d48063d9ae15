import { create } from '../../src/dom/create.js';
import { all, textOf } from '../../src/dom/query.js';
import { safely } from '../../src/dom/safely.js';
import { wrap } from '../../src/enhance/wrap.js';
import { errorMessageSelector } from '../../src/protocol/form-replies.js';
import { editorAttributes } from './editor-settings.js';
import { markForStock } from './fall-back.js';
import { adoptPassword, adoptPermissions } from './fields.js';
import { apply, retag } from './markup.js';
import { adoptPageNames } from './pages/names.js';
import { adoptPagesPanel } from './pages/panel.js';
import { adoptPlacing, placeRadios } from './pages/placing.js';
import { carryReactField, reactFieldSelector } from './react-fields/carry.js';

function adoptActionMenu(tabset: HTMLElement): void {
  const label = textOf(tabset.querySelector('.nav-link'));
  tabset.replaceChildren(...all(tabset, '.tab-pane > *'));
  const warning = tabset
    .closest('form')
    ?.querySelector<HTMLInputElement>('[name=ArchiveWarningMessage]')?.value;
  // An input cannot be a menu's entry.
  for (const input of all<HTMLInputElement>(tabset, 'input[type=submit]'))
    retag(input, 'button').append(input.value);
  for (const button of all(
    tabset,
    '[name=action_unpublish], [name=action_rollback], [name=action_archive]',
  )) {
    const isArchive = button.matches('[name=action_archive]');
    button.dataset.confirm = (isArchive && warning?.replaceAll('\\n', ' ')) || button.title || textOf(button);
    button.classList.toggle('action--archive', isArchive);
  }
  retag(tabset, 'cms-action-menu', { class: 'action-menus', placement: 'top', label });
}

/** A record's tabs stand in its header, and their panels further down. */
function adoptHeaderTabs(form: HTMLElement): void {
  wrap('cms-tabs', [safely(form).firstElementChild!, ...[...safely(form).children].slice(1)], {
    class: 'cms-whole-form',
  });
}

function adoptToggle(heading: HTMLElement): void {
  const holder = heading.parentElement!;
  const isOpen = !holder.matches('.ss-toggle-start-closed') || holder.querySelector(errorMessageSelector);
  heading.replaceWith(create('summary', {}, textOf(heading)));
  retag(holder, 'details', isOpen ? { open: '' } : {});
}

/** From version 6 on, an icon's class is on a `span` inside its control. */
function adoptInnerIcon(span: HTMLElement): void {
  span.parentElement!.classList.add(...[...span.classList].filter((name) => name.startsWith('font-icon-')));
  span.remove();
}

/** A list of more options is worth searching. */
const longList =
  'select.dropdown:has(option:nth-child(11)):not(.no-chosen, .no-change-track, [data-others-archive-url], .grid-field *)';

/** Running it again changes nothing. */
export function adoptContent(root: ParentNode): void {
  apply(root, {
    ':is(.btn, .action, .cms-menu a) > span[class*=font-icon-][aria-hidden]:empty': adoptInnerIcon,
    'div.ss-ui-action-tabset': adoptActionMenu,
    ':not(cms-tabs) > .ss-tabset:has(> ul)': (tabset) => wrap('cms-tabs', [tabset]),
    ':is(form, .cms-content):has(> .cms-content-header .cms-content-header-tabs a[href^="#"])':
      adoptHeaderTabs,
    'fieldset.grid-field:not(cms-grid-field *)': (grid) => wrap('cms-grid-field', [grid]),
    '.uploadfield-holder:not(cms-upload-field *):has(+ [type=file])': (holder) =>
      wrap('cms-upload-field', [holder, holder.nextElementSibling!]),
    'div.ss-toggle > :is(h2, h3, h4, h5):first-child': adoptToggle,
    '.cms-content-view[data-url-treeview]:not(.cms-pages)': adoptPagesPanel,
    'input.urlsegment[name=URLSegment]:not(.cms-segment)': adoptPageNames,
    [`form:has(${placeRadios}):not(.cms-placing)`]: adoptPlacing,
    '.showOnClick:has(> a:not([role]) ~ .showOnClickContainer)': adoptPassword,
    '.permissioncheckboxset .optionset:not(.cms-permissions)': adoptPermissions,
    [`:not(cms-picker) > :is(select.listbox, ${longList})`]: (select) => wrap('cms-picker', [select]),
    ':is(.cms-content:is(.AssetAdmin, .CampaignAdmin), .SudoModePasswordField:not(input)):not([data-needs-stock])':
      (place) => markForStock(place, true),
    // The server checks the fields. The browser would refuse in silence over a required one that is out of sight.
    'form.cms-edit-form:not([novalidate])': (form) => safely(form).setAttribute('novalidate', ''),
    'select[data-others-archive-url]': (select) => select.classList.add('no-change-track'),
    '[name=action_doArchive]': (button) => button.classList.add('action--archive'),
    '.ArchiveAdmin__action--restore': (button) =>
      ['disabled', 'readonly'].forEach((name) => button.removeAttribute(name)),
    '.cms-content-addpage-button, .cms-pages .subtree-list-link': (link) =>
      link.classList.add('cms-panel-link'),
    '.view-controls [title]:not([aria-label])': (control) => (control.ariaLabel = control.title),
    '.optionset h5': (heading) => (heading.ariaLevel = '2'),
    'span.btn.disabled[aria-label]': (link) => Object.assign(link, { role: 'link', ariaDisabled: 'true' }),
    // With no control in it, the keyboard could not scroll it.
    '.tab.readonly': (panel) => (panel.tabIndex = 0),
    '.visually-hidden': (text) => text.classList.add('sr-only'),
    [reactFieldSelector]: carryReactField,
    '.cms-content-header-tabs :is(.ui-tabs-active, .current) > a:not([href^="#"])': (link) =>
      (link.ariaCurrent = 'page'),
    '.cms-content-header-tabs a[title^=Form_]': (link) => link.removeAttribute('title'),
    '.cms-content-header .crumb.last, .breadcrumb__item-title--last': (crumb) =>
      Object.assign(crumb, { role: 'heading', ariaLevel: '1' }),
    'a.toolbar__back-button:empty': (link) => link.remove(),
    ':not(cms-html-editor) > textarea.htmleditor': (area) => {
      area.classList.add('textarea');
      wrap('cms-html-editor', [area], editorAttributes());
    },
    'select[title]:not([aria-label])': (select) => (select.ariaLabel = select.title),
    '.optionset[role=listbox]': (options) => (options.role = 'group'),
    'label > input[aria-labelledby]': (input) => input.removeAttribute('aria-labelledby'),
  });
}
