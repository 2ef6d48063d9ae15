import { css } from 'lit';

export const styles = css`
  [part='toolbar'] {
    display: flex;
    position: sticky;
    z-index: 1;
    top: 0;
    flex-wrap: wrap;
    gap: 2px 8px;
    padding: 4px;
    border: 1px solid var(--cms-color-border-strong);
    border-bottom-color: var(--cms-color-border);
    border-radius: var(--cms-radius) var(--cms-radius) 0 0;
    background: var(--cms-color-sunken);
    color: var(--cms-color-text);
    font: var(--cms-font);

    > span {
      display: flex;
    }
    > span:not(:has(*)) {
      display: none;
    }
    > span > button {
      min-width: 30px;
    }
  }
  [aria-pressed='true'],
  [aria-pressed='true']:enabled:hover {
    background: var(--cms-color-accent-soft);
    color: var(--cms-color-accent);
    @media (forced-colors) {
      border: 2px solid;
    }
  }
  select {
    background: var(--cms-color-sunken);
  }
  cms-action-menu button {
    justify-content: start;
    width: 100%;
    padding: 0 10px;
    outline-offset: -2px;
    color: inherit;
  }
  .notice,
  cms-upload-field {
    margin: 0;
    padding: 8px 12px;
    border-inline: 1px solid var(--cms-color-border-strong);
    font: var(--cms-font);
  }
  .notice {
    background: var(--cms-color-warning-soft);
    color: var(--cms-color-text);
    overflow-wrap: anywhere;
  }
  cms-upload-field::part(dropzone) {
    display: none;
  }
  .over-text {
    position: absolute;
    z-index: 1;
    inset: auto 0 0;
    overflow: hidden;
    pointer-events: none;
  }
  .picture-frame {
    position: absolute;
    outline: 2px solid var(--cms-color-accent);
  }
  .picture-width {
    position: absolute;
    inset-block-end: 4px;
    inset-inline-end: 12px;
    padding: 0 6px;
    border-radius: var(--cms-radius);
    background: var(--cms-color-raised);
    color: var(--cms-color-text);
    font: var(--cms-font);
  }
  /* A small square, with room around it for a finger. */
  .picture-handle {
    position: absolute;
    inset-block-end: -15px;
    inset-inline-end: -15px;
    box-sizing: content-box;
    width: 12px;
    height: 12px;
    padding: 8px;
    background: var(--cms-color-accent) content-box;
    cursor: nwse-resize;
    pointer-events: auto;
    touch-action: none;
    forced-color-adjust: none;
  }
`;

/** For the light DOM, where the engine has to be. */
export const contentStyles = css`
  /* Not display: none, or the browser could not point at it when it is invalid. */
  cms-html-editor > textarea.cms-editor-hidden.cms-editor-hidden {
    position: absolute !important;
    width: 1px !important;
    height: 1px !important;
    min-height: 0 !important;
    padding: 0 !important;
    opacity: 0;
    /* Laying out a long text in so narrow a box would hold up every key. */
    content-visibility: hidden;
    pointer-events: none;
  }
  /* As high as the textarea was, however many lines the toolbar takes. */
  cms-html-editor:has(> .cms-editor-content) {
    display: flex;
    position: relative;
    flex-direction: column;
    min-height: 262px;
  }
  cms-html-editor > textarea:has(+ .cms-editor-content),
  .cms-editor-content {
    display: block;
    box-sizing: border-box;
    flex: auto;
    width: 100%;
    min-height: 120px;
    margin: 0;
    padding: 12px 14px;
    border: 1px solid var(--cms-color-border-strong);
    border-top: 0;
    border-radius: 0 0 var(--cms-radius) var(--cms-radius);
    background: var(--cms-color-surface);
    color: var(--cms-color-text);
    font: var(--cms-font);

    &:focus-visible {
      outline: var(--cms-focus-ring);
      outline-offset: -2px;
    }
  }
  cms-html-editor > textarea:has(+ .cms-editor-content[hidden]) {
    min-height: 120px !important;
    border-top: 0 !important;
    border-radius: 0 0 var(--cms-radius) var(--cms-radius) !important;
    font-family: ui-monospace, monospace !important;
  }
  .cms-editor-content[hidden] {
    display: none;
  }
  .cms-editor-content {
    max-height: 60dvh;
    overflow: auto;
    overflow-wrap: anywhere;
    line-height: 1.55;
    /* So that no style in the content can cover the admin. */
    contain: paint;

    :where(p, ul, ol, table, blockquote, pre, .cms-bare) {
      margin: 0 0 0.75em;
    }
    :where(li, td, th) > :where(ul, ol, .cms-bare) {
      margin: 0;
    }
    /* A site that makes paragraphs of blank lines makes breaks of single ones. */
    &:has(> .cms-loose) :where(.cms-bare, :is(blockquote, div):not(:has(p, ul, ol, table))) {
      white-space: pre-line;
    }
    :where(h1, h2, h3, h4, h5, h6) {
      margin: 0.9em 0 0.4em;
      line-height: 1.25;
    }
    > :first-child {
      margin-top: 0;
    }
    :where(blockquote) {
      padding-inline-start: 12px;
      border-inline-start: 3px solid var(--cms-color-border);
    }
    :where(table) {
      min-width: 50%;
      border-collapse: collapse;
      color: inherit;
      font: inherit;
    }
    :where(td, th) {
      min-width: 48px;
      padding: 4px 8px;
      border: 1px solid var(--cms-color-border);
      text-align: start;
    }
    :where(img) {
      max-width: 100%;
      height: auto;
    }
    img:not(.cms-chip)::selection {
      background: color-mix(in srgb, var(--cms-color-accent) 25%, transparent);
    }
    .cms-link {
      color: var(--cms-color-accent);
      text-decoration: underline;
    }
    .cms-mark {
      background: var(--cms-color-warning-soft);
    }
    :is(.cms-tt, pre) {
      font-family: ui-monospace, monospace;
      white-space: pre-wrap;
    }
    .text-left {
      text-align: left;
    }
    :is(.text-center, .cms-center) {
      text-align: center;
    }
    .text-right {
      text-align: right;
    }
    .text-justify {
      text-align: justify;
    }
    img:is(.leftAlone, .center) {
      display: block;
    }
    img.center {
      margin-inline: auto;
    }
    img.left {
      float: left;
      margin: 0 12px 8px 0;
    }
    img.right {
      float: right;
      margin: 0 0 8px 12px;
    }
    .cms-chip:not([alt='']) {
      display: inline-block;
      padding: 1px 8px;
      border: 1px dashed var(--cms-color-border-strong);
      border-radius: var(--cms-radius);
      background: var(--cms-color-sunken);
      color: var(--cms-color-text-muted);
      font-size: 0.93em;
      vertical-align: middle;
    }
  }
`;
