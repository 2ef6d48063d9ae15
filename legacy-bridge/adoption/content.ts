import { create } from '../../src/dom/create.js';
import { all, textOf } from '../../src/dom/query.js';
import { safely } from '../../src/dom/safely.js';
import { wrap } from '../../src/enhance/wrap.js';
import { errorMessageSelector } from '../../src/protocol/form-replies.js';
import { apply, retag } from './markup.js';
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

/** The server leaves out the children of a large tree. The container fetches a deferred panel by itself. */
function adoptClosedBranch(branch: HTMLElement): void {
  const url = `${branch.closest<HTMLElement>('.cms-tree')!.dataset.urlTree}?ID=${branch.dataset.id}&ajax=1`;
  const opener = create('button', {
    type: 'button',
    class: 'cms-branch',
    'aria-expanded': 'false',
    'aria-label': textOf(branch.querySelector('.item')),
  });
  opener.onclick = () => {
    opener.replaceWith(create('div', { class: 'cms-panel-deferred', 'data-url': url }));
    branch.querySelector('a')?.focus();
  };
  branch.append(opener);
}

/** Running it again changes nothing. */
export function adoptContent(root: ParentNode): void {
  apply(root, {
    'div.ss-ui-action-tabset': adoptActionMenu,
    ':not(cms-tabs) > .ss-tabset:has(> ul)': (tabset) => wrap('cms-tabs', [tabset]),
    'form:has(> .cms-content-header .cms-content-header-tabs a[href^="#"])': adoptHeaderTabs,
    'fieldset.grid-field:not(cms-grid-field *)': (grid) => wrap('cms-grid-field', [grid]),
    '.uploadfield-holder:not(cms-upload-field *):has(+ [type=file])': (holder) =>
      wrap('cms-upload-field', [holder, holder.nextElementSibling!]),
    'div.ss-toggle > h4:first-child': adoptToggle,
    '.cms-tree li:is(.jstree-closed, .unexpanded):not(:has(ul, .cms-branch, .cms-panel-deferred))':
      adoptClosedBranch,
    [reactFieldSelector]: carryReactField,
    '.cms-content-header-tabs .ui-tabs-active > a': (link) => (link.ariaCurrent = 'page'),
    '.cms-content-header-tabs a[title^=Form_]': (link) => link.removeAttribute('title'),
    '.cms-content-header .crumb.last': (crumb) => Object.assign(crumb, { role: 'heading', ariaLevel: '1' }),
    'a.toolbar__back-button:empty': (link) => link.remove(),
    ':not(cms-html-editor) > textarea.htmleditor': (area) => {
      area.classList.add('textarea');
      wrap('cms-html-editor', [area], { 'browse-url': 'admin/graphql' });
    },
    'select[title]:not([aria-label])': (select) => (select.ariaLabel = select.title),
    '.optionset[role=listbox]': (options) => (options.role = 'group'),
    'label > input[aria-labelledby]': (input) => input.removeAttribute('aria-labelledby'),
  });
}
