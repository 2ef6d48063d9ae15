export { expandShortcodes, type ShortcodeHandler } from '../shortcodes/expand.js';
export { formatShortcode, parseShortcodes, type Shortcode } from '../shortcodes/parse.js';
export {
  HtmlConfigs,
  type AttributeRule,
  type ElementOptions,
  type ElementRules,
  type HtmlConfig,
} from './config.js';
export { defaultElementRules } from './default-rules.js';
export { HtmlLimitError, htmlLimits } from './parse.js';
export { sanitize } from './sanitize.js';
export { escapeAttribute as escapeHtml } from './tree.js';
