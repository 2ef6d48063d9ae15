import { css } from 'lit';
import { busyBarStyles } from '../../src/theme/shadow-styles.js';
import { overlayStyles } from './click-to-edit/overlay.js';

export const styles = [
  busyBarStyles,
  overlayStyles,
  css`
    :host {
      display: flex;
      position: relative;
      flex-direction: column;
    }
    .divider {
      position: absolute;
      z-index: 3;
      inset-block: 0;
      inset-inline-start: -5px;
      width: 9px;
      outline: 0;
      cursor: col-resize;
      touch-action: none;
    }
    .divider:is(:hover, :focus-visible, :active) {
      border-inline: 3px solid transparent;
      background: var(--cms-color-accent) padding-box;
    }
    /* A frame would swallow the pointer in mid-drag. */
    .divider:active ~ .stage {
      pointer-events: none;
    }
    .column {
      display: flex;
      flex: 1;
      flex-direction: column;
      min-width: 0;
    }
    .column + .column {
      border-inline-start: 1px solid var(--cms-color-border);
    }
    .caption,
    .unsaved {
      margin: 0;
      padding: 5px 12px;
      color: var(--cms-color-text-muted);
      font-size: 0.93em;
      font-weight: 500;
    }
    .caption {
      border-bottom: 1px solid var(--cms-color-border);
    }
    .unsaved {
      position: absolute;
      top: 0;
      left: 50%;
      padding-block: 0 1px;
      translate: -50%;
      border-radius: 0 0 var(--cms-radius) var(--cms-radius);
      font-size: 0.8em;
      white-space: nowrap;
      background: var(--cms-color-warning-soft);
      color: var(--cms-color-warning);
      pointer-events: none;
    }
    .stage {
      display: flex;
      position: relative;
      flex: 1;
      min-height: 0;
      border-bottom: 1px solid var(--cms-color-border);
      background: var(--cms-color-sunken);
    }
    .pane {
      contain: size;
      position: relative;
      flex: 1;
    }
    .framed {
      padding: 16px 0;
      overflow: hidden auto;
      scrollbar-gutter: stable;
      scrollbar-width: thin;
      outline-offset: -2px;
    }
    .device {
      position: relative;
      height: 100%;
      margin: auto;
      overflow: clip;
    }
    .framed .device {
      width: calc(var(--frame-width) * var(--scale));
      height: calc(var(--frame-height) * var(--scale));
      border-radius: var(--cms-radius);
      box-shadow:
        0 0 0 1px var(--cms-color-border),
        var(--cms-shadow);
    }
    /* Important, because old pages have rules for every iframe. */
    ::slotted(iframe) {
      position: absolute !important;
      top: 0;
      left: 0;
      width: var(--frame-width) !important;
      max-width: none !important;
      height: var(--frame-height) !important;
      border: 0 !important;
      background: #fff;
      transform-origin: 0 0;
      scale: var(--scale);
    }
    /* The next page. Fixed, so that its jump to an anchor does not scroll the admin along. */
    ::slotted(iframe[inert]) {
      position: fixed !important;
      opacity: 0;
    }
    .note {
      display: grid;
      justify-items: center;
      gap: 8px;
      margin: auto;
      color: var(--cms-color-text-muted);
    }
    .device[inert] {
      visibility: hidden;
    }
    .refusal {
      position: absolute;
      inset: 0;
      align-content: center;
      padding: 16px;
      text-align: center;
      overflow-wrap: anywhere;
    }
    .refusal a {
      color: var(--cms-color-text);
    }
    .new-tab {
      display: flex;
      padding: 7px;
      color: var(--cms-color-text-muted);
    }
    .note .cms-icon {
      width: 32px;
      height: 32px;
      stroke-width: 1;
    }
    .toolbar,
    .tools {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 6px;
    }
    .tools {
      flex: 1 1 min-content;
      padding-block: 4px;
    }
    .toolbar {
      min-height: 56px;
      padding: 8px 12px;
    }
    .switch {
      display: flex;
      padding: 2px;
      border-radius: calc(var(--cms-radius) + 2px);
      background: var(--cms-color-hover);
    }
    .switch button {
      height: 28px;
    }
    .states button {
      padding: 0 10px;
      font-weight: 500;
    }
    .modes {
      align-self: start;
      margin-block-start: 4px;
      margin-inline-start: auto;
    }
    button[aria-pressed='true']:enabled {
      background: var(--cms-color-raised);
      box-shadow: 0 0 0 1px var(--cms-color-border);
      color: var(--cms-color-accent);
    }
    button[aria-disabled] {
      opacity: 0.45;
    }
    @media (forced-colors) {
      button[aria-pressed='true'] {
        border: 2px solid;
      }
    }
  `,
];
