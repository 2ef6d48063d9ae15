import { css } from 'lit';

export const styles = css`
  ul,
  .none {
    margin: 0;
    padding: 0;
    border: 1px solid var(--cms-color-border);
    border-radius: var(--cms-radius);
    background: var(--cms-color-surface);
  }
  ul {
    position: relative;
    max-height: 396px;
    overflow: auto;
  }
  .none {
    padding: 12px;
    color: var(--cms-color-text-muted);
  }
  li {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 8px;
    content-visibility: auto;
    contain-intrinsic-height: auto 44px;
  }
  li + li {
    border-top: 1px solid var(--cms-color-border);
  }
  [data-dragged] {
    opacity: 0.4;
  }
  [data-drop='before'] {
    box-shadow: inset 0 2px var(--cms-color-accent);
  }
  [data-drop='after'] {
    box-shadow: inset 0 -2px var(--cms-color-accent);
  }
  .handle {
    min-width: 26px;
    margin-inline-start: -4px;
    cursor: grab;
    touch-action: none;
  }
  .thumbnail {
    width: 44px;
    height: 44px;
  }
  .text {
    flex: 1;
    min-width: 0;
    padding: 0 8px;
    overflow-wrap: anywhere;
  }
  .failed :is(.detail, .thumbnail),
  .failures {
    color: var(--cms-color-danger);
  }
  .failed .thumbnail {
    background: var(--cms-color-danger-soft);
  }
  progress {
    width: 100%;
    height: 12px;
    accent-color: var(--cms-color-accent);
  }
  .summary {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 4px;
    margin-block: -4px;

    > span {
      flex: 1 1 auto;
    }
  }
  .link {
    padding: 0 8px;
    color: var(--cms-color-accent);
  }
  .ways {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .dropzone {
    display: flex;
    position: relative;
    flex: 999 1 280px;
    flex-wrap: wrap;
    place-content: center;
    align-items: center;
    gap: 2px 8px;
    min-height: 72px;
    padding: 10px 16px;
    border: 1px dashed var(--cms-color-border-strong);
    border-radius: var(--cms-radius);
    color: var(--cms-color-text-muted);
    text-align: center;
  }
  .dropzone:hover,
  .over {
    border-color: var(--cms-color-accent);
    background: var(--cms-color-accent-soft);
  }
  .dropzone:focus-within {
    outline: var(--cms-focus-ring);
    outline-offset: 1px;
  }
  .browse {
    flex: 1 0 auto;
    height: auto;
    min-height: 36px;
    padding: 0 16px;
    border: 1px solid var(--cms-color-border);
    color: var(--cms-color-text);
    font-weight: 500;
  }
  b {
    color: var(--cms-color-accent);
    font-weight: 500;
  }
  small,
  slot {
    display: block;
    width: 100%;
  }
`;
