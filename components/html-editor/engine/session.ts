import { textOf } from '../../../src/dom/query.js';
import { on } from '../../../src/events/bus.js';
import { parseHtmlText } from '../../../src/html/parse.js';
import type { RuleSet } from '../../../src/html/rule-set.js';
import { cleanNodes } from '../../../src/html/sanitize.js';
import { t } from '../../../src/translations/translate.js';
import type { HtmlEditor, RichText } from '../types.js';
import { contentStyles } from '../styles.js';
import { Surface } from './surface.js';

/** Up to this many characters, the textarea follows every key. Beyond, it follows a pause. */
const [shortText, pause] = [20_000, 300];

const hiddenClass = 'cms-editor-hidden';

/** Keeps a surface and its textarea in step, and shows one or the other. */
export class Session implements RichText {
  readonly surface: Surface;
  readonly listening = new AbortController();
  isSource = false;
  notice = '';
  /** The textarea's value when the two were last in step. */
  private synced = '';
  private isBehind = false;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly changes = new MutationObserver((records) => this.noteChanges(records));

  constructor(
    private readonly host: HtmlEditor,
    private readonly area: HTMLTextAreaElement,
    rules: RuleSet,
  ) {
    this.surface = new Surface(rules, area);
    const { root, originals } = this.surface;
    document.adoptedStyleSheets = [
      ...new Set([...document.adoptedStyleSheets, contentStyles.styleSheet!, originals.sheet]),
    ];
    this.changes.observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['class'],
    });
    this.changes.observe(area, {
      attributeFilter: ['disabled', 'readonly', 'aria-invalid', 'aria-describedby'],
    });
    const hadFocus = document.activeElement === area;
    this.show(false, false);
    // A place in the source has none in the rich text, so whoever is at work there stays.
    if (hadFocus && area.selectionEnd) this.show(true, true);
    this.describe();
    this.listen();
    if (hadFocus) this.focus();
  }

  get isLocked(): boolean {
    return this.area.readOnly || this.area.matches(':disabled');
  }

  getContent(): string {
    this.noteChanges(this.changes.takeRecords(), false);
    return this.isBehind && !this.isSource ? this.surface.read() : this.area.value;
  }

  setContent(html: string): void {
    this.area.value = html;
    this.show(this.isSource, true);
  }

  insertContent(html: string): void {
    if (this.isSource) this.area.setRangeText(html, this.area.selectionStart, this.area.selectionEnd, 'end');
    else this.surface.insert(parseHtmlText(html).nodes);
  }

  getSelection(): string {
    const { area } = this;
    return this.isSource
      ? area.value.slice(area.selectionStart, area.selectionEnd)
      : this.surface.engine.getSelectedText();
  }

  /** The selector is for the HTML as it is stored. */
  selectByCssSelector(selector: string): void {
    const { root, originals } = this.surface;
    const inert = document.implementation.createHTMLDocument();
    const shown = new Map<Element, Element>();
    const mirror = (element: Element): Element => {
      const { tag = element.localName, attributes = [] } = originals.of(element) ?? {};
      const copy = inert.createElement(tag);
      for (const [name, value] of attributes)
        if (/^[a-z][\w-]*$/.test(name) && name !== 'style') copy.setAttribute(name, value);
      copy.append(...[...element.children].map(mirror));
      shown.set(copy, element);
      return copy;
    };
    const found = shown.get(mirror(root).querySelector(selector)!);
    if (found) this.surface.select(found, !found.firstChild);
  }

  focus(): void {
    if (this.isSource) this.area.focus();
    else this.surface.engine.focus();
  }

  toggleSource(): void {
    this.write();
    this.show(!this.isSource, true);
    this.focus();
  }

  destroy(): void {
    const { originals } = this.surface;
    this.write();
    this.listening.abort();
    this.changes.disconnect();
    this.surface.destroy();
    this.hideArea(false);
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== originals.sheet);
    this.host.requestUpdate();
  }

  private listen(): void {
    const { area, host, surface } = this;
    const { signal } = this.listening;
    const follow = (): void => {
      if (this.isSource) this.tellOfDrops();
      else if (area.value !== this.synced) this.show(false, true);
    };
    for (const type of ['input', 'change']) area.addEventListener(type, follow, { signal });
    // jQuery's `val` fires nothing, and its `change` reaches the DOM only as this.
    on('cms.form-check', follow, { signal });
    surface.root.addEventListener('focus', follow, { signal });
    surface.root.addEventListener('blur', () => this.write(), { signal });
    // The textarea speaks for the field.
    surface.root.addEventListener('input', (event) => event.stopPropagation(), { signal });
    area.addEventListener('focus', () => this.isSource || this.focus(), { signal });
    document.addEventListener('reset', ({ target }) => target === area.form && setTimeout(follow), {
      signal,
    });
    for (const type of ['pathChange', 'select', 'cursor'])
      surface.engine.addEventListener(type, () => host.requestUpdate());
  }

  private noteChanges(records: MutationRecord[], writes = true): void {
    if (records.some(({ target }) => target === this.area)) this.describe();
    if (records.every(({ target }) => target === this.area)) return;
    this.isBehind = true;
    clearTimeout(this.timer);
    if (writes && this.synced.length < shortText) this.write();
    else this.timer = setTimeout(() => this.write(), pause);
  }

  private write(): void {
    const content = this.getContent();
    clearTimeout(this.timer);
    this.isBehind = false;
    if (content === this.area.value) return;
    this.area.value = content;
    this.noteSynced();
    for (const type of ['input', 'change']) this.area.dispatchEvent(new Event(type, { bubbles: true }));
  }

  /** A textarea's value is not in its markup, so the box carries it through `innerHTML`. */
  private noteSynced(): void {
    const { value, defaultValue } = this.area;
    const { dataset } = this.surface.root;
    this.synced = value;
    if (value === defaultValue) delete dataset.typed;
    else dataset.typed = value;
  }

  /** Content that is past the parser's limits stays in the textarea. */
  private show(wantsSource: boolean, keepsHistory: boolean): void {
    const { area, surface } = this;
    this.isSource = wantsSource;
    try {
      if (!wantsSource && (!keepsHistory || area.value !== this.synced || this.isBehind)) {
        surface.load(area.value, keepsHistory);
        this.noteSynced();
      }
      this.tellOfDrops();
    } catch (error) {
      this.isSource = true;
      this.notice = t('editorUnfit', { reason: (error as Error).message });
    }
    this.changes.takeRecords();
    this.isBehind = false;
    surface.root.hidden = this.isSource;
    this.hideArea(!this.isSource);
    this.host.requestUpdate();
  }

  private tellOfDrops(): void {
    const { surface, area } = this;
    let { dropped } = surface;
    try {
      if (this.isSource) cleanNodes(parseHtmlText(area.value).nodes, surface.rules, (dropped = new Set()));
    } catch {
      // Leaving the source view says why.
    }
    this.notice = dropped.size ? t('editorDropped', { list: [...dropped].slice(0, 12).join(', ') }) : '';
    this.host.requestUpdate();
  }

  private hideArea(isHidden: boolean): void {
    this.area.classList.toggle(hiddenClass, isHidden);
    this.area.ariaHidden = isHidden ? 'true' : null;
    if (isHidden) this.area.tabIndex = -1;
    else this.area.removeAttribute('tabindex');
  }

  private describe(): void {
    const { area, isLocked } = this;
    const { root } = this.surface;
    root.contentEditable = String(!isLocked);
    root.tabIndex = 0;
    root.ariaLabel = area.ariaLabel ?? ([...area.labels].map(textOf).join(' ') || area.name);
    Object.assign(root, {
      ariaReadOnly: isLocked ? 'true' : null,
      ariaInvalid: area.ariaInvalid,
      ariaRequired: area.required ? 'true' : null,
    });
    for (const name of ['aria-describedby', 'lang', 'dir'])
      if (area.hasAttribute(name)) root.setAttribute(name, area.getAttribute(name)!);
    this.host.requestUpdate();
  }
}
