import { HtmlConfigs } from '../../src/html/config.js';
import type { Shortcode } from '../../src/shortcodes/parse.js';
import { singleton } from '../../src/singleton.js';

export const settings = singleton('html-editor', () => ({
  configs: new HtmlConfigs(),
  /** By name: the text that stands for a shortcode in the editor. */
  shortcodes: {} as Record<string, (shortcode: Shortcode) => string>,
}));
