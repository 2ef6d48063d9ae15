import type { FieldAdapter } from '../forms/widget-types.js';
import { addAdapter } from '../forms/widgets.js';
import { addJudge, type SaveJudge } from './verdict.js';

/** Where a page tells guarded forms what they cannot know. Each method returns the way to take it back. */
export interface Forms {
  /** Adds an adapter for widgets that write their values only on submit. */
  adapt(adapter: FieldAdapter): () => void;
  /** Adds a function that says whether an answer means that a form was saved. */
  judge(judge: SaveJudge): () => void;
}

export const forms: Forms = { adapt: addAdapter, judge: addJudge };
