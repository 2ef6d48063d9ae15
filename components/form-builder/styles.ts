import { css } from 'lit';

export const styles = css`
  .column,
  .row {
    display: flex;
    gap: 14px;
  }
  .column {
    flex-direction: column;
  }
  .row {
    flex-wrap: wrap;
    align-items: baseline;
    gap: 8px 12px;
  }
  .actions,
  .actions .row {
    align-items: center;
    gap: 8px;
  }
  .slot:not(:has(*)) {
    display: none;
  }
  cms-tabs > .slot {
    display: contents;
  }
  fieldset,
  legend,
  p {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .field > label:not(.choice),
  legend,
  .caption {
    display: block;
    margin-bottom: 5px;
    font-weight: 500;
  }
  .field > :is(input, select, textarea) {
    display: block;
    width: 100%;
    height: 34px;

    &[readonly] {
      border-color: var(--cms-color-border);
      background: var(--cms-color-sunken);
    }
    &[aria-invalid] {
      border-color: var(--cms-color-danger);
      outline-color: var(--cms-color-danger);
    }
  }
  .field > cms-picker {
    display: block;

    > select {
      width: 100%;
      height: 34px;
    }
  }
  .field > textarea {
    height: auto;
    padding: 6px 10px;
    border: 1px solid var(--cms-color-border-strong);
    border-radius: var(--cms-radius);
    background: var(--cms-color-surface);
    color: inherit;
    font: inherit;
    resize: vertical;
  }
  .choice {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 26px;

    input {
      flex: none;
      width: 16px;
      height: 16px;
      margin: 0;
      accent-color: var(--cms-color-accent);
    }
  }
  .hint,
  .error-text,
  small {
    display: block;
    margin-top: 4px;
    color: var(--cms-color-text-muted);
    font-size: 0.93em;
  }
  .error-text {
    color: var(--cms-color-danger);
  }
  .notice {
    padding: 8px 12px;
    border-radius: var(--cms-radius);

    &:not(.error) {
      background: var(--cms-color-accent-soft);
    }
  }
  .cms-draft-notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    padding: 8px 12px;
    border-radius: var(--cms-radius);
    background: var(--cms-color-warning-soft);

    > :not(button),
    label {
      flex: 1 0 100%;
    }
    button {
      padding: 0 10px;
      border: 1px solid var(--cms-color-border-strong);
      background: var(--cms-color-surface);
      color: inherit;
    }
    label {
      display: block;
      margin-block-start: 4px;
    }
    textarea {
      display: block;
      width: 100%;
      padding: 6px 10px;
      border: 1px solid var(--cms-color-border-strong);
      border-radius: var(--cms-radius);
      background: var(--cms-color-surface);
      color: inherit;
      font: inherit;
    }
  }
  .heading {
    font-size: 1.1em;
    font-weight: 600;
  }
  .preview {
    display: block;
    max-width: 100%;
    max-height: 200px;
    margin: auto;
    border-radius: var(--cms-radius);
  }
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 22px;
    margin: 0 0 14px;
    padding: 0;
    border-bottom: 1px solid var(--cms-color-border);
    list-style: none;
  }
  [role='tab'] {
    display: block;
    margin-bottom: -1px;
    padding: 8px 0;
    border-bottom: 2px solid transparent;
    color: var(--cms-color-text-muted);
    font-weight: 500;
    text-decoration: none;

    &[aria-selected='true'] {
      border-color: var(--cms-color-accent);
      color: inherit;
    }
    &.has-error {
      color: var(--cms-color-danger);
    }
  }
  .plain[role='menuitem'] {
    justify-content: start;
    width: 100%;
    border: 0;
    background-color: transparent;
    font-weight: inherit;
  }
  :host([inline]) form {
    flex-flow: row wrap;
    align-items: end;
    gap: 8px;

    > .slot {
      flex: 0 1 170px;
    }
    .field > :is(input, select) {
      height: 32px;
    }
  }
`;
