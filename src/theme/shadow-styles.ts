import { css } from 'lit';

/** What every shadow root of the kit starts from. */
export const baseStyles = css`
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: var(--cms-focus-ring);
    outline-offset: 1px;
  }
  .cms-icon {
    flex: none;
    width: 18px;
    height: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  button,
  select {
    height: 32px;
    border: 0;
    border-radius: var(--cms-radius);
    font: inherit;
  }
  select {
    padding: 0 4px;
    background: var(--cms-color-surface);
    color: inherit;
    cursor: pointer;
  }
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: 32px;
    padding: 0;
    background: none;
    color: var(--cms-color-text-muted);
    cursor: pointer;
  }
  button:enabled:hover,
  button[aria-expanded='true'] {
    background: var(--cms-color-hover);
    color: var(--cms-color-text);
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  .fault {
    padding: 8px 12px;
    border-radius: var(--cms-radius);
    background: var(--cms-color-danger-soft);
    color: var(--cms-color-danger);
    overflow-wrap: anywhere;
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

/** A thin bar along the top of a positioned box. It appears late, so that quick loads do not flicker. */
export const busyBarStyles = css`
  .busy {
    position: absolute;
    z-index: 2;
    inset: 0 0 auto;
    height: 2px;
    background: linear-gradient(90deg, transparent, var(--cms-color-accent), transparent) 0 0 / 40% no-repeat;
    animation:
      appear 0s 0.15s backwards,
      sweep 1.1s 0.15s linear infinite;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  @keyframes sweep {
    from {
      background-position: -70%;
    }
    to {
      background-position: 170%;
    }
  }
  @media (prefers-reduced-motion) {
    .busy {
      background: var(--cms-color-accent);
      animation: appear 0s 0.15s backwards;
    }
  }
`;
