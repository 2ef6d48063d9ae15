import { css } from 'lit';

export const styles = css`
  .body {
    display: flex;
    position: relative;
    flex: auto;
    flex-direction: column;
    min-height: 0;
  }
  [part='viewport'] {
    position: relative;
    flex: auto;
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    outline: 0;
  }
  .bar {
    padding: 8px;
  }
  [part='toolbar'] {
    flex-wrap: nowrap;
  }
  .search {
    flex: 1;
    min-width: 0;
    max-width: 360px;
  }
  .plain.active {
    background: var(--cms-color-accent-soft);
  }
  .foot {
    position: sticky;
    bottom: 0;
    gap: 4px 8px;
    padding: 8px 12px;
    background: var(--cms-color-accent-soft);
    overflow-wrap: anywhere;

    b {
      font-weight: 600;
    }
  }
  .actions {
    flex-basis: 100%;
    gap: 6px;
  }
  .fold {
    display: none;
  }
  .spoken {
    top: 0;
  }
  @media (width < 720px) {
    button.fold {
      display: flex;
      align-self: start;
      height: 40px;
      padding: 0 8px;
      background: none;
      color: inherit;
      font-weight: 600;
      outline-offset: -2px;

      &:dir(rtl) .cms-icon {
        rotate: 180deg;
      }
      &[aria-expanded='true'] .cms-icon {
        rotate: 90deg;
      }
    }
    [data-folded] {
      display: none;
    }
  }
`;
