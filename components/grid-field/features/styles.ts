import { css } from 'lit';

export const styles = css`
  .top {
    border-bottom: 1px solid var(--cms-color-border);
  }
  /* The element itself scrolls then, and the page's table brings its own frame. */
  :host([server-paged]) .top {
    position: sticky;
    inset-inline-start: 0;
    border: 0;
    font: var(--cms-font);
  }
  :host([server-paged]) .toolbar {
    padding: 4px 4px 8px;
  }
  .skip {
    position: absolute;
    z-index: 3;
    inset: 10px 16px auto auto;

    &:not(:focus) {
      clip-path: inset(50%);
    }
  }
  cms-action-menu::part(button) {
    border: 1px solid color-mix(in srgb, var(--cms-color-border-strong) 45%, transparent);
  }
  [aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }
  [data-drop] {
    outline: var(--cms-focus-ring);
  }
  .filters {
    display: block;
    padding: 0 16px 10px;
  }
  .selection,
  .footer,
  .error {
    padding-block: 6px;
    border-top: 1px solid var(--cms-color-border);
  }
  .footer {
    min-height: 46px;
    column-gap: 12px;
    color: var(--cms-color-text-muted);
  }
  .pager {
    display: flex;
    align-items: center;
    gap: 2px;
    margin-inline-start: -8px;
  }
  .pager input {
    width: 3.6em;
    height: 28px;
    padding: 0;
    text-align: center;
  }
  .pager span {
    margin: 0 6px;
  }
  .pager .cms-icon:dir(rtl) {
    scale: -1 1;
  }
  .empty {
    border-top: 1px solid var(--cms-color-border);
  }
  [aria-checked] {
    display: flex;
    justify-content: start;
    width: 100%;
    padding: 0 10px;
    outline-offset: -2px;
    color: inherit;
  }
  [aria-checked]::before {
    content: '';
    width: 10px;
    height: 5px;
    margin: -3px 6px 0 0;
    border: solid var(--cms-color-accent);
    border-width: 0 0 2px 2px;
    rotate: -45deg;
  }
  [aria-checked='false']::before {
    visibility: hidden;
  }
  @media (width < 640px) {
    .toolbar .gap,
    .toolbar .label {
      display: none;
    }
    /* One line or two, whatever the texts, as grid-field.css has kept that much room. */
    .toolbar .search {
      flex: 1 1 80px;
    }
    .toolbar:has(select) {
      row-gap: 4px;

      .gap {
        display: block;
        flex-basis: 100%;
      }
      select {
        margin-inline-end: auto;
      }
    }
  }
`;
