import { css } from 'lit';

/** For the light DOM. What the layout depends on is important, since admins style their lists by id. */
export const rowStyles = css`
  cms-tree {
    --row: var(--cms-tree-row, 32px);
    --tick: 0px;
    --grip: 0px;
    --more: 0px;
  }
  cms-tree ul[role] {
    display: block !important;
    position: static !important;
    margin: 0 !important;
    padding: 0 !important;
    border: 0 !important;
    list-style: none;
  }
  cms-tree ul[role][style] {
    position: relative !important;
    height: calc(var(--rows) * var(--row));
  }
  cms-tree ul[role] li:not([data-row]),
  cms-tree li[data-row] > :not(ul, [role='treeitem'], [data-control]) {
    display: none !important;
  }
  cms-tree li[data-row] {
    --indent: calc(6px + min(var(--level) - 1, 8) * 14px);

    display: block !important;
    position: absolute !important;
    inset: calc(var(--offset) * var(--row)) 0 auto !important;
    height: var(--row) !important;
    margin: 0 !important;
    padding: 0 !important;
    border: 0 !important;
    line-height: 1.3;
  }
  cms-tree li[data-row] > [role='treeitem'] {
    display: flex !important;
    position: absolute;
    inset: 0 6px;
    align-items: center;
    gap: 6px;
    padding-block: 0 !important;
    padding-inline: calc(var(--indent) + 18px + var(--tick)) calc(6px + var(--grip) + var(--more)) !important;
    overflow: hidden;
    border-radius: var(--cms-radius);
    outline-offset: -2px !important;
    box-shadow: none;
    color: inherit;
    text-decoration: none;
    white-space: nowrap;
    cursor: pointer;
    user-select: none;
  }
  cms-tree [role='treeitem']:focus-visible {
    outline: var(--cms-focus-ring);
  }
  cms-tree [role='treeitem'][aria-checked] {
    --tick: 24px;

    /* The box takes its place. */
    > .cms-icon {
      display: none;
    }
  }
  cms-tree [role='treeitem'] > .text {
    flex: 0 1 auto;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  :where(cms-tree .badge) {
    padding: 1px 7px;
    border-radius: 10px;
    background: var(--cms-color-warning-soft);
    color: var(--cms-color-warning);
    font-size: 12px;
    font-weight: 500;
  }
  cms-tree li[data-row]:has(> :not(ul):hover) > [role='treeitem'] {
    background: var(--cms-color-hover);
  }
  cms-tree li[data-row='way'] > [role='treeitem'] {
    color: var(--cms-color-text-muted);
  }
  cms-tree li[data-row='hit'] > [role='treeitem'] {
    font-weight: 600;
  }
  cms-tree li[data-row] > [role='treeitem'][aria-current] {
    background: var(--cms-color-accent-soft);
    color: var(--cms-color-accent);
    font-weight: 600;
  }

  cms-tree [data-control] {
    display: grid;
    position: absolute;
    top: 0;
    place-items: center;
    width: 26px;
    height: 100%;
    color: var(--cms-color-text-muted);
    cursor: pointer;
  }
  cms-tree [data-control]:hover {
    color: var(--cms-color-text);
  }
  cms-tree [data-control='toggle'] {
    inset-inline-start: 0;
    justify-items: end;
    width: calc(var(--indent) + 22px);
  }
  cms-tree [data-control='toggle'] .cms-icon {
    width: 14px;
    height: 14px;
    stroke-width: 2;
  }
  cms-tree [data-control='toggle']:dir(rtl) .cms-icon {
    rotate: 180deg;
  }
  cms-tree [aria-expanded='true'] ~ [data-control='toggle'] .cms-icon {
    rotate: 90deg;
  }
  cms-tree [aria-busy] ~ [data-control='toggle'] {
    opacity: 0.4;
    cursor: progress;
  }
  cms-tree [data-control='tick'] {
    inset-inline-start: calc(var(--indent) + 22px);
    width: 22px;
  }
  cms-tree [data-control='tick'] .cms-icon {
    box-sizing: border-box;
    width: 16px;
    height: 16px;
    border: 1px solid var(--cms-color-border-strong);
    border-radius: 4px;
    background: var(--cms-color-surface);
    stroke: none;
    stroke-width: 2.5;
  }
  cms-tree [aria-checked='true'] ~ [data-control='tick'] .cms-icon {
    border-color: transparent;
    background: var(--cms-color-accent);
    color: var(--cms-color-on-accent);
    stroke: currentColor;
  }
  cms-tree [data-control='more'] {
    inset-inline-end: 6px;
    width: 32px;
    opacity: 0;
  }
  cms-tree [data-control='more'] .cms-icon {
    stroke-width: 2;
  }
  cms-tree :is(li:has(> :not(ul):hover) > *, :focus)[role='treeitem']:has(~ [data-control='more']) {
    --more: 22px;
  }
  cms-tree :is(li:has(> :not(ul):hover) > *, :focus ~ *)[data-control='more'] {
    opacity: 1;
  }
  cms-tree [data-control='grip'] {
    display: none;
    inset-inline-end: 38px;
    width: 36px;
    cursor: grab;
    touch-action: none;
  }

  /* The one real menu button lies over the active row's picture of it, and shows when it is in use. */
  cms-tree cms-action-menu[data-generated] {
    position: absolute;
    inset-inline-end: 6px;
    top: calc(var(--offset) * var(--row));
    align-items: center;
    height: var(--row);
    pointer-events: none;
  }
  cms-tree cms-action-menu[data-generated]:not(:focus-within)::part(button) {
    opacity: 0;
  }
  cms-tree cms-action-menu[data-generated]:focus-within,
  cms-tree cms-action-menu[data-generated]::part(menu) {
    pointer-events: auto;
  }

  cms-tree :is([data-dragged], [data-held]) > [role='treeitem'] {
    outline: 1px dashed var(--cms-color-text-muted);
    font-style: italic;
  }
  cms-tree:has([data-dragged]) :is([role='treeitem'], [data-control]) {
    cursor: grabbing !important;
  }
  cms-tree li:is([data-drop='before'], [data-drop='after'])::after {
    content: '';
    position: absolute;
    z-index: 1;
    inset-block-start: -1px;
    inset-inline: calc(var(--indent) + 20px) 8px;
    border-top: 2px solid var(--cms-color-accent);
  }
  cms-tree li[data-drop='after']::after {
    inset-block: auto -1px;
  }
  cms-tree li[data-drop='into'] > [role='treeitem'] {
    outline: 2px solid var(--cms-color-accent);
    background: var(--cms-color-accent-soft) !important;
  }
  cms-tree li[data-row][data-drop='forbidden'] > [role='treeitem'] {
    outline: 1px dashed var(--cms-color-danger);
    background: var(--cms-color-danger-soft) !important;
    color: var(--cms-color-danger);
    cursor: not-allowed !important;
  }

  @media (pointer: coarse) {
    cms-tree {
      --row: var(--cms-tree-row, 40px);
    }
  }
  @media (any-pointer: coarse) {
    cms-tree [data-control='more'] {
      opacity: 1;
    }
    cms-tree [data-control='grip'] {
      display: grid;
    }
    cms-tree [role='treeitem']:has(~ [data-control='grip']) {
      --grip: 40px;
    }
    cms-tree [role='treeitem']:has(~ [data-control='more']) {
      --more: 22px;
    }
  }
  @media (forced-colors) {
    cms-tree [role='treeitem'][aria-current] {
      border: 2px solid;
    }
  }
`;
