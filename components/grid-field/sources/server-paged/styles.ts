import { css } from 'lit';

/** For the table, once the source has marked its cells. */
export const pagedStyles = css`
  cms-grid-field .cms-grid-paged {
    .cms-grid-heading > :has(> .cms-grid-resize) {
      position: relative;
    }

    tr > [hidden] {
      display: none !important;
    }

    .cms-grid-menu {
      width: 32px;
      padding: 0 6px;
      text-align: end;
      vertical-align: middle;
    }
  }

  /* Cards. Important, because the page has rules of its own for this table, with ids in them. The class hidden is how
   WordPress hides a column or a row. */
  @media (width < 640px) {
    cms-grid-field .cms-grid-paged {
      display: block !important;
      box-sizing: border-box;
      width: 100% !important;

      > :is(thead, tbody),
      > tbody > tr:not([data-id], [hidden], .hidden, [style*='none']),
      > tbody > tr:not([data-id]) > [colspan] {
        display: block !important;
      }

      > tfoot:has(th a, [type='checkbox']),
      .cms-grid-heading > .cms-grid-menu,
      .cms-grid-resize,
      .toggle-row {
        display: none !important;
      }

      > * > tr.cms-grid-heading.cms-grid-heading {
        display: flex !important;
        align-items: center;
        overflow-x: auto;
        background: var(--strip-background) !important;

        > :not([hidden], .hidden, .cms-grid-menu) {
          display: block !important;
          flex: none;
          width: auto !important;
          border: 0 !important;
          background: none !important;
          white-space: nowrap;

          &:not(:first-child) {
            flex-grow: 1;
          }
        }
      }

      > tbody > tr[data-id]:not([hidden], .hidden, [style*='none']) {
        display: grid !important;
        grid-template-columns: auto minmax(0, 1fr) auto;
        align-items: start;
        row-gap: 4px;
        padding: 10px 12px;
        border-bottom: 1px solid var(--cms-color-border);

        > :not([hidden], .hidden) {
          display: flow-root !important;
          position: relative !important;
          grid-column: 1 / -1;
          width: auto !important;
          height: auto !important;
          padding: 0 !important;
          border: 0 !important;
          text-align: start !important;
          white-space: normal !important;
          overflow-wrap: anywhere;
        }

        > :not([data-label=''], [hidden], .hidden, .cms-grid-title, .cms-grid-added) {
          min-height: 1.5em;
          padding-inline-start: 35% !important;

          &::before {
            content: attr(data-label) / '' !important;
            position: absolute !important;
            inset-inline-start: 0 !important;
            width: 33% !important;
            overflow: hidden;
            color: var(--cms-color-text-muted);
            font-weight: normal;
            text-overflow: ellipsis;
            white-space: nowrap;
          }
        }

        > :is(.cms-grid-tick, .cms-grid-select):not([hidden], .hidden) {
          grid-area: 1 / 1;
          margin-inline-end: 12px;
        }

        > .cms-grid-title:not([hidden], .hidden) {
          grid-area: 1 / 2;
        }

        > .cms-grid-menu:not([hidden], .hidden) {
          grid-area: 1 / 3;
          margin-block: -6px;
        }
      }
    }
  }
`;
