import { css } from 'lit';

export const styles = css`
  .bar {
    padding: 0;
  }
  .path {
    display: flex;
    flex: 1 1 auto;
    flex-wrap: wrap;
    align-items: center;
    min-width: 0;
    margin-inline-start: -8px;
    color: var(--cms-color-text-muted);

    > .cms-icon {
      width: 14px;
    }
    > .cms-icon:dir(rtl) {
      scale: -1 1;
    }
  }
  .step {
    max-width: 100%;
    padding: 0 8px;

    &[aria-current] {
      color: var(--cms-color-text);
      font-weight: 600;
    }
  }
  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .error {
    padding: 8px 12px;
    border-radius: var(--cms-radius);
  }
  .content {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: 12px;
    min-height: 0;
    /* Room for focus rings. A margin at the sides would make a page with none of its own scroll. */
    margin-block: -4px;
    padding: 4px 3px;

    @media screen {
      overflow: auto;
    }
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(156px, 45%), 1fr));
    gap: 12px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .folders button {
    justify-content: start;
    gap: 8px;
    width: 100%;
    height: 40px;

    .cms-icon {
      color: var(--cms-color-accent);
    }
  }
  [part='file'] {
    display: flex;
    position: relative;
    flex-direction: column;
    height: 100%;
    padding: 6px 6px 8px;
    border: 1px solid var(--cms-color-border);
    border-radius: var(--cms-radius-large);
    background: var(--cms-color-surface);
    cursor: pointer;
    user-select: none;

    &:hover {
      border-color: var(--cms-color-border-strong);
    }
    &:has(:checked) {
      border-color: var(--cms-color-accent);
      background: var(--cms-color-accent-soft);
    }
    &:has(:focus-visible) {
      outline: var(--cms-focus-ring);
      outline-offset: 1px;
    }
    &:has(:disabled) {
      opacity: 0.45;
      cursor: default;
    }
    input {
      position: absolute;
      z-index: 1;
      inset: 12px;
      width: 18px;
      height: 18px;
      margin: 0;
      outline: 0;
      accent-color: var(--cms-color-accent);
    }
    > :is(.name, .detail) {
      padding: 0 4px;
    }
  }
  .thumbnail {
    margin-bottom: 6px;
    aspect-ratio: 4 / 3;

    .cms-icon {
      width: 32px;
      height: 32px;
      stroke-width: 1;
    }
  }
  .more {
    align-self: center;
  }
  .empty {
    margin: auto;
  }
  .footer {
    min-height: 43px;
    padding-top: 10px;
    border-top: 1px solid var(--cms-color-border);
    color: var(--cms-color-text-muted);

    &.selection {
      padding: 6px 10px;
      border-radius: var(--cms-radius-large);
      border-color: transparent;
    }
  }
  @media (width < 640px) {
    .path {
      flex-basis: 100%;
    }
  }
  a.plain {
    align-content: center;
    text-decoration: none;
  }
`;
