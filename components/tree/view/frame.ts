// What the tree shows around its rows.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { keyOf } from '../../../src/dom/keys.js';
import { buttonIn } from '../../../src/injector/button.js';
import { icon } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import type { TreeNode } from '../../../src/trees/nodes.js';
import { actionsIn, appliesTo } from '../features/actions.js';
import type { Contents } from '../features/contents.js';
import type { Moving } from '../features/moving.js';
import type { Search } from '../features/search.js';
import type { Selection } from '../features/selection.js';
import { labelOfTree, type TreeCore } from '../tree-core.js';
import type { TreeAction } from '../types.js';

export interface Framed {
  readonly core: TreeCore;
  readonly contents: Contents;
  readonly search: Search;
  readonly selection: Selection;
  readonly moving: Moving;
  readonly isFolded: boolean;
  readonly isActing: boolean;
  fold(isFolded: boolean): void;
  followScroll(): void;
  act(action: TreeAction, nodes: TreeNode[]): unknown;
  reload(): unknown;
}

type View = TemplateResult | typeof nothing;

function searchBox({ core: { host }, search }: Framed): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    const key = keyOf(event);
    if (key === 'ArrowDown' || key === 'Enter') search.focusFirstHit();
    else if (key === 'Escape' && host.search) host.search = '';
    else return;
    event.preventDefault();
  };
  return html`<label class="search">
    ${icon('search')}
    <input
      type="search"
      aria-label=${t('treeSearch', { label: labelOfTree(host) })}
      placeholder=${t('gridSearch')}
      .value=${live(host.search ?? '')}
      @input=${({ target }: Event) => (host.search = (target as HTMLInputElement).value)}
      @keydown=${onKey}
    />
  </label>`;
}

function toolbar(tree: Framed): View {
  const { core, selection } = tree;
  if (!core.host.searchable && !selection.isOffered) return nothing;
  const selectButton = html`<button
    class="plain ${selection.isOn ? 'active' : ''}"
    aria-pressed=${selection.isOn}
    @click=${() => selection.turn(!selection.isOn)}
  >
    ${t('treeSelect')}
  </button>`;
  return html`<div class="bar" part="toolbar">
    ${core.host.searchable ? searchBox(tree) : nothing} ${selection.isOffered ? selectButton : nothing}
  </div>`;
}

function failureBar(tree: Framed): View {
  const failure = tree.contents.failure ?? tree.search.request.failure;
  if (!failure) return nothing;
  return html`<div class="bar error" role="alert">
    <span class="gap">${failure}</span>
    <button class="plain" @click=${() => tree.reload()}>${t('retry')}</button>
  </div>`;
}

function movingBar({ core, moving }: Framed): View {
  const { held } = moving;
  if (!held) return nothing;
  const cancel = (): void => {
    moving.hold(undefined);
    core.focus(core.active?.node);
  };
  return html`<div class="bar foot">
    <span class="gap"><b>${t('treeMoving', { title: held.title })}</b> ${t('treeMovingHint')}</span>
    <button class="plain" @click=${cancel}>${t('cancel')}</button>
  </div>`;
}

function selectionBar(tree: Framed): View {
  const { core, selection, isActing } = tree;
  if (!selection.isOn) return nothing;
  const { host } = core;
  const { nodes } = selection;
  const button = (action: TreeAction): unknown =>
    buttonIn(
      host,
      {
        label: action.title,
        name: action.name,
        kind: action.danger ? 'plain danger' : 'plain',
        disabled: !nodes.some((node) => appliesTo(action, node)),
        isBusy: isActing,
        onClick: () => tree.act(action, nodes),
      },
      host.name,
    );
  const change = (): void => (nodes.length ? selection.set(nodes, false) : selection.tickShown());
  return html`<div class="bar foot">
    <b class="gap" role="status">${t('gridSelected', { count: nodes.length })}</b>
    <button class="link" @click=${change}>${t(nodes.length ? 'gridDeselect' : 'treeSelectShown')}</button>
    <div class="actions">${actionsIn(host, 'batchActions').map(button)}</div>
  </div>`;
}

function emptyNote({ core, contents }: Framed): View {
  if (core.outline.rows.length || contents.failure) return nothing;
  const note = core.outline.hits ? 'gridNoMatch' : core.nodes.root.isLoaded ? 'gridEmpty' : 'gridLoading';
  return html`<p class="empty">${t(note)}</p>`;
}

function foldButton(tree: Framed): View {
  const { host } = tree.core;
  if (!host.foldable) return nothing;
  return html`<button class="fold" aria-expanded=${!tree.isFolded} @click=${() => tree.fold(!tree.isFolded)}>
    ${icon('next')}${labelOfTree(host)}
  </button>`;
}

export function renderFrame(tree: Framed): TemplateResult {
  const { core, contents, search } = tree;
  const isBusy = search.request.isBusy || contents.loader.isLoading(core.nodes.root);
  return html`${foldButton(tree)}
    <div class="body" ?data-folded=${core.host.foldable && tree.isFolded}>
      ${isBusy ? html`<div class="busy"></div>` : nothing} ${toolbar(tree)} ${failureBar(tree)}
      <div part="viewport" tabindex="-1" aria-busy=${isBusy} @scroll=${() => tree.followScroll()}>
        <slot></slot>${emptyNote(tree)}
      </div>
      ${movingBar(tree)} ${selectionBar(tree)}
    </div>
    <div class="spoken" role="status">${core.announcement}</div>`;
}
