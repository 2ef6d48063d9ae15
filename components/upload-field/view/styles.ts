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
    overflow: auto;

    @media screen {
      max-height: 396px;
    }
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
  .handle,
  .gap {
    min-width: 26px;
    margin-inline-start: -4px;
  }
  .handle {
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
  /* These fill the room that the stylesheet has kept, so in a narrow field they say less and do not grow. */
  .ways,
  .dropzone {
    display: flex;
    container-type: inline-size;
    contain-intrinsic-inline-size: 360px;
  }
  .ways {
    gap: 8px;
  }
  .dropzone {
    position: relative;
    flex: 1;
    flex-direction: column;
    justify-content: center;
    min-width: 0;
    min-height: 72px;
    padding: 4px 8px;
    border: 1px dashed var(--cms-color-border-strong);
    border-radius: var(--cms-radius);
    color: var(--cms-color-text-muted);
    line-height: 1.4;
    text-align: center;
    text-wrap: balance;

    .cms-icon {
      display: inline;
      margin-inline-end: 4px;
      vertical-align: -4px;
    }
  }
  .dropzone:hover,
  .over {
    border-color: var(--cms-color-accent);
    background: var(--cms-color-accent-soft);
  }
  /* Not every page's accent can be read on its own tint. */
  :is(.dropzone:hover, .over) b {
    color: var(--cms-color-text);
  }
  .dropzone:focus-within {
    outline: var(--cms-focus-ring);
    outline-offset: 1px;
  }
  .browse {
    height: auto;
    min-height: 36px;
    padding: 0 16px;
    border: 1px solid var(--cms-color-border);
    color: var(--cms-color-text);
    font-weight: 500;
  }
  [hidden] + .browse {
    flex-grow: 1;
  }
  b {
    color: var(--cms-color-accent);
    font-weight: 500;
  }
  slot {
    display: block;
  }
  @container (width < 320px) {
    .or-drop {
      display: none;
    }
  }
  @container (width < 560px) {
    .browse {
      flex: 0 0 min-content;
      min-width: 96px;
      padding: 0 8px;
      line-height: 1.25;
      white-space: normal;

      .cms-icon {
        display: none;
      }
    }
  }
`;
