import { createContext } from '@lit/context';
import type { PreviewMode } from '../events/event-map.js';

/** The widths, in pixels, that the preview has and may have beside the content. */
export interface Split {
  width: number;
  min: number;
  max: number;
}

/** What a container offers the elements inside it. It provides a new object whenever `split` changes. */
export interface Shell {
  root: HTMLElement;
  /** Absent while there is no room for content and preview side by side. */
  split?: Split;
  resizePreview(width: number): void;
  showMode(mode: PreviewMode): void;
  /** Resolves with whether the panel is showing: the editor may choose to stay, or the load may fail. */
  loadPanel(url: string): Promise<boolean>;
}

export const shellContext = createContext<Shell | undefined>('cms-shell');
