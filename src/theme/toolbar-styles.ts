import { css } from 'lit';

/** Bars of buttons and inputs around a list, in a shadow root. */
export const toolbarStyles = css`
  .bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    padding: 10px 16px;
  }
  .gap {
    flex: 1;
  }
  input,
  select,
  .plain {
    height: 32px;
    padding: 0 10px;
    border: 1px solid var(--cms-color-border-strong);
    border-radius: var(--cms-radius);
    background: var(--cms-color-surface);
    color: var(--cms-color-text);
    font: inherit;
  }
  .plain,
  :is(.toolbar, .footer) select {
    border-color: color-mix(in srgb, var(--cms-color-border-strong) 45%, transparent);
  }
  .plain {
    font-weight: 500;
  }
  .plain.active,
  .link {
    color: var(--cms-color-accent);
  }
  .plain.danger {
    color: var(--cms-color-danger);
  }
  .plain.primary,
  .plain.primary:enabled:hover {
    border-color: transparent;
    background: var(--cms-color-accent);
    color: var(--cms-color-on-accent);
  }
  .link {
    padding: 0 6px;
  }
  .search {
    display: grid;
    flex: 0 1 280px;
    align-items: center;
    color: var(--cms-color-text-muted);
  }
  .search > * {
    grid-area: 1 / 1;
  }
  .search .cms-icon {
    z-index: 1;
    margin-inline-start: 8px;
  }
  .search input {
    width: 100%;
    padding-inline-start: 32px;
    text-overflow: ellipsis;
  }
  .selection {
    background: var(--cms-color-accent-soft);

    [role='status'] {
      color: var(--cms-color-text);
      font-weight: 600;
    }
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .error {
    background: var(--cms-color-danger-soft);
    color: var(--cms-color-danger);
  }
  .empty {
    margin: 0;
    padding: 40px 16px;
    color: var(--cms-color-text-muted);
    text-align: center;
  }
  @media (width < 640px) {
    .search {
      flex: 1 1 55%;
    }
    .selection {
      gap: 2px 8px;

      .gap {
        display: none;
      }
      .link {
        height: 26px;
        padding: 0;
      }
      .actions {
        flex-basis: 100%;
        gap: 6px;
        margin-bottom: 4px;

        > * {
          flex: auto;
          padding: 0 6px;
          text-align: center;
        }
      }
    }
  }
  /* In a small window the list is longer than the screen, so the bar floats over it. */
  @media (width < 640px) or (height < 560px) {
    .bar.selection {
      position: sticky;
      z-index: 2;
      bottom: 0;
      margin: 4px;
      padding-inline: 10px;
      border: 1px solid var(--cms-color-border);
      border-radius: var(--cms-radius-large);
      box-shadow: var(--cms-shadow);
    }
  }
`;
