// The panel that shows the pages, as a tree or as a list.
import { closestTo, first } from '../../../src/dom/query.js';
import { recall, remember } from '../../../src/dom/storage.js';
import { withParameters } from '../../../src/dom/urls.js';
import { emit, notify } from '../../../src/events/bus.js';
import { borrowFromKit } from '../../borrow.js';

/** The stock client's, so that the choice holds in both. */
const viewKey = 'ss.pages-view-type';

const loadTree = (): Promise<typeof import('./tree/page-tree.js')> => import('./tree/page-tree.js');

const listedParent = (): string | undefined =>
  new URLSearchParams(location.search).get('ParentID') ?? undefined;

export function adoptPagesPanel(panel: HTMLElement): void {
  panel.classList.remove('cms-panel-deferred');
  panel.classList.add('cms-pages');
  if (panel.dataset.noAjax === 'true') return;
  const isBesideForm = Boolean(panel.closest('.cms-content-tools'));
  if (!isBesideForm && (listedParent() !== undefined || recall(viewKey) === 'listview')) {
    panel.dataset.url = withParameters(panel.dataset.urlListview!, { ParentID: listedParent() });
    return panel.classList.add('cms-panel-deferred');
  }
  const tree = panel.ownerDocument.createElement('cms-tree');
  const form = panel.closest('.cms-content')?.querySelector('.cms-edit-form');
  const attributes = {
    name: 'silverstripe-pages',
    label: first(panel.closest('.cms-content') ?? panel, '.section-label, .crumb')?.textContent!.trim() ?? '',
    current: (form && first<HTMLInputElement>(form, '[name=ID]')?.value) ?? '',
  };
  for (const [name, value] of Object.entries(attributes)) tree.setAttribute(name, value);
  for (const name of ['searchable', 'selectable', 'movable']) tree.toggleAttribute(name, true);
  tree.toggleAttribute('foldable', isBesideForm);
  const holder = panel.appendChild(panel.ownerDocument.createElement('div'));
  holder.className = 'cms-tree';
  holder.append(tree);
  // Asked for now, to arrive together with the tree's own code.
  loadTree().catch(() => {});
  tree.fetchNodes = async (query, signal) =>
    (await (await loadTree()).pageTreeOf(tree, panel)).fetch(query, signal);
}

async function showSearch(button: HTMLElement): Promise<void> {
  const { t } = await borrowFromKit();
  const part = await loadTree().catch(() => notify(t('requirementFailed'), 'error'));
  await part?.showSearch(button);
}

export function followPagesPanel(): void {
  document.addEventListener(
    'click',
    (event) => {
      const view = closestTo(event, '.page-view-link')?.dataset.view;
      const search = closestTo(event, '.CMSMain #filters-button');
      if (search) void showSearch(search);
      if (!view) return;
      event.preventDefault();
      remember(viewKey, view);
      emit('cms.navigate', {
        url: first(document, '[data-url-listviewroot]')!.dataset.urlListviewroot!.split('?')[0]!,
      });
    },
    { capture: true },
  );
}
