import { css } from 'lit';

/** For what the grid's own controls add to the light DOM. */
export const tableStyles = css`
  cms-grid-field .cms-grid-paged.cms-grid-resized {
    table-layout: fixed;
    overflow-wrap: anywhere;

    .cms-grid-heading > * {
      box-sizing: border-box;
      overflow: hidden;
    }

    @media (width >= 640px) {
      width: 0 !important;
    }
  }

  cms-grid-field :is(.grid-field__table, .cms-grid-paged) {
    &:is(.cms-grid-data, .cms-grid-resized):where(.grid-field__table) {
      table-layout: fixed;

      tbody td {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
    }

    &.cms-grid-data {
      min-width: calc(var(--columns) * 110px);

      th.col-Actions {
        width: max(64px, var(--action-letters) * 1ch + 52px);
      }
    }

    /* With every width set, spare room would be shared out again and the handle would not follow the pointer. */
    &.cms-grid-resized {
      min-width: 0;

      &:not(:has(th.col-Actions)) {
        width: 0;
      }

      th.col-Actions {
        width: auto !important;
      }
    }

    .cms-grid-spacer > td {
      height: auto;
      min-height: 0 !important;
      padding: 0;
    }

    .cms-grid-pending {
      color: var(--cms-color-text-muted);
    }

    .cms-grid-added:not(.cms-grid-menu) {
      box-sizing: border-box;
      width: 32px;
      padding-inline: 8px 0;
      text-align: center;
      text-overflow: clip;

      input {
        width: 16px;
        height: 16px;
        margin: 0;
        accent-color: var(--cms-color-accent);
        vertical-align: middle;
      }
    }

    tr:has(> .cms-grid-select :checked):not(thead *) {
      background: color-mix(in srgb, var(--cms-color-accent-soft) 45%, transparent);
    }

    .cms-grid-move button,
    .cms-grid-edit:not([hidden]) {
      display: block;
      min-height: 28px;
      padding: 0 3px;
      border: 0;
      border-radius: var(--cms-radius);
      background: none;
      color: inherit;
      font: inherit;
    }

    .cms-grid-move button {
      color: var(--cms-color-text-muted);
      line-height: 0;
      cursor: grab;
      touch-action: none;

      &[aria-disabled] {
        opacity: 0.3;
        cursor: default;
      }
    }

    [data-dragged] {
      opacity: 0.4;
    }

    [data-drop='before'] > * {
      box-shadow: inset 0 2px var(--cms-color-accent);
    }

    [data-drop='after'] > * {
      box-shadow: inset 0 -2px var(--cms-color-accent);
    }

    .cms-grid-edit:not([hidden]) {
      display: inline-block;
      min-width: 32px;
      margin: 0 -6px;
      padding: 0 6px;
      text-align: inherit;
      vertical-align: middle;
      cursor: text;

      &:not(:has(*)) {
        text-decoration: underline dotted var(--cms-color-border-strong);
        text-underline-offset: 4px;
      }

      &:empty::before {
        content: '–' / '';
        color: var(--cms-color-border-strong);
      }

      &:hover {
        background: var(--cms-color-hover);
      }
    }

    /* Of no width of its own, so that opening it does not move the columns. */
    .cms-grid-editor.cms-grid-editor {
      width: 0;
      min-width: calc(100% + 14px);
      min-height: 30px;
      margin: 0 -7px;
      padding: 0 6px;
      text-align: inherit;

      &[aria-invalid] {
        border-color: var(--cms-color-danger);
        outline-color: var(--cms-color-danger);
        background: var(--cms-color-danger-soft);
      }
    }

    .cms-grid-resize {
      position: absolute;
      inset-block: 27%;
      inset-inline-end: 0;
      width: 9px;
      border-inline-end: 1px solid var(--cms-color-border);
      cursor: col-resize;
      touch-action: none;

      &:hover {
        border-inline-end: 2px solid var(--cms-color-accent);
      }
    }
  }

  @media (width < 640px) {
    cms-grid-field .grid-field__table.grid-field__table {
      .cms-grid-editor {
        flex: 1;
        min-width: 60%;
      }

      .cms-grid-resize,
      thead .cms-grid-move {
        display: none;
      }
    }
  }

  cms-grid-field .cms-grid-suggestions {
    inset: auto;
    min-width: 200px;
    margin: 0;
    padding: 4px;
    border: 1px solid var(--cms-color-border);
    border-radius: var(--cms-radius-large);
    background: var(--cms-color-raised);
    box-shadow: var(--cms-shadow);
    color: inherit;

    > * {
      padding: 7px 10px;
      border-radius: var(--cms-radius);
      cursor: default;
    }

    > :is(:hover, [aria-selected='true']):not([aria-disabled]) {
      background: var(--cms-color-accent-soft);
    }
  }
`;
