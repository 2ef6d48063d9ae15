import type { CmsElement } from '../../src/element/cms-element.js';
import type { PreviewMode } from '../../src/events/event-map.js';
import type { Shell } from '../../src/navigation/shell.js';

/** A screen to imitate, in CSS pixels. What is left out fills the panel. */
export interface PreviewSize {
  width?: number | string;
  height?: number | string;
  label?: string;
}

/** The element, as its parts see it. */
export interface PreviewPanel extends CmsElement {
  src?: string;
  mode?: PreviewMode;
  size?: string;
  state?: string;
  defaultMode?: PreviewMode;
  defaultSize?: string;
  sizes: Record<string, PreviewSize> | string;
  allowedStates?: string[];
  rotated: boolean;
  compare: boolean;
  liveUrl?: string;
  clickToEdit: boolean;
  formId?: string;
  readonly enabled: boolean;
  readonly shell: Shell | undefined;
  choose(values: object): void;
}
