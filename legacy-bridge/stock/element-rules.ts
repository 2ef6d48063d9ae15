// The stock client's entwine methods, on the kit's elements. Tag selectors, so that any rule of a site's is more specific.
import type { CmsContainer } from '../../components/container/index.js';
import type { CmsGridField } from '../../components/grid-field/index.js';
import type { CmsPreviewPanel } from '../../components/preview-panel/index.js';
import { all } from '../../src/dom/query.js';
import { emit } from '../../src/events/bus.js';
import type { PreviewMode } from '../../src/events/event-map.js';
import type { Entwined, JQuery } from '../jquery-types.js';
import { exchanges } from './ajax-events.js';
import type { ReloadOptions } from './overrides.js';
import { configure, ownSettings, stockStates } from './settings.js';
import { triggerAll } from './trigger.js';

type Rules<Item> = Record<string, unknown> & ThisType<Entwined<Item>>;

const listIn = (names?: string): string[] | undefined => names?.match(/[^\s,]+/g) ?? undefined;

/** A size or state that a site's rule has just added has to be known first. */
function choose(set: Entwined<CmsPreviewPanel>, values: Parameters<CmsPreviewPanel['choose']>[0]): unknown {
  configure(set[0]!);
  set[0]!.choose(values);
  return set;
}

const previewRules: Rules<CmsPreviewPanel> = {
  AllowedStates: stockStates,
  getDefaultMode() {
    return this.entwineData!('DefaultMode') ?? ownSettings(this[0]!).defaultMode ?? 'split';
  },
  setDefaultMode(mode: string) {
    return this.entwineData!('DefaultMode', mode);
  },
  getSizes() {
    return structuredClone(ownSettings(this[0]!).sizes);
  },
  changeState(state: string) {
    return choose(this, { state });
  },
  changeSize(size: string) {
    return choose(this, { size });
  },
  changeMode(mode: PreviewMode) {
    return choose(this, { mode });
  },
  enablePreview() {
    this[0]!.enablePreview();
    return this;
  },
  disablePreview() {
    this[0]!.disablePreview();
    return this;
  },
  _initialiseFromContent() {
    emit('cms.preview-refresh', null);
  },
  getCurrentStateName() {
    return this[0]!.state;
  },
  getCurrentSizeName() {
    return this[0]!.size;
  },
  getIsPreviewEnabled() {
    return this[0]!.enabled;
  },
  getProps() {
    return this.entwine('.ss').getProps!();
  },
};

/** Calls back as jQuery's `success` would, and returns the jQuery promise for the same. */
function asAjax(
  $: JQuery,
  source: Element,
  outcome: Promise<boolean>,
  success?: (...args: unknown[]) => void,
): object {
  const deferred = $.Deferred();
  void outcome.then((isDone) => {
    const xhr = exchanges.get(source)?.xhr;
    if (!isDone) return void deferred.reject(xhr, 'error');
    success?.(xhr?.data, 'success', xhr);
    deferred.resolve(xhr?.data, 'success', xhr);
  });
  return deferred.promise();
}

const containerRules = ($: JQuery): Rules<CmsContainer> => ({
  loadPanel(url: string, _title?: string, data?: { pjax?: string }) {
    void this[0]!.loadPanel(url, { fragments: listIn(data?.pjax) });
  },
  reloadCurrentPanel() {
    void this[0]!.reloadPanel();
  },
  loadFragment(url: string, names: string) {
    const container = this[0]!;
    const outcome = container.loadFragments(url, listIn(names) ?? ['Content']).then((isShown) => {
      const xhr = exchanges.get(container)?.xhr;
      const [type, status] = isShown ? ['afterloadfragment', 'success'] : ['loadfragmenterror', 'error'];
      triggerAll(container, type, () => [{ data: xhr?.data, status, xhr }]);
      return isShown;
    });
    return asAjax($, container, outcome);
  },
  submitForm(givenForm: unknown, givenButton?: unknown, success?: () => void) {
    const form = $(givenForm)[0] as HTMLFormElement;
    void asAjax(
      $,
      form,
      this[0]!.submitForm(form, $(givenButton)[0] as HTMLButtonElement | undefined),
      success,
    );
    return false;
  },
  getLayoutOptions() {
    const { minContentWidth, minPreviewWidth } = ownSettings(this[0]!);
    return {
      minContentWidth,
      minPreviewWidth,
      mode: /--(\w+)-mode/.exec(this[0]!.className)?.[1] ?? 'content',
    };
  },
});

const gridOf = (set: Entwined): CmsGridField => set[0]!.closest('cms-grid-field')!;

const gridRules = ($: JQuery): Rules<HTMLElement> => ({
  reload(options?: ReloadOptions, success?: () => void) {
    const entries = [
      ...new URLSearchParams(typeof options?.data === 'string' ? options.data : $.param(options?.data ?? {})),
    ];
    const grid = gridOf(this);
    // After a failure too, since an override may have taken unsaved rows out, to put them back in its callback.
    const outcome = options?.sendForGrid?.(entries).then(() => true) ?? grid.reload(entries, options?.url);
    void asAjax($, grid, outcome, success?.bind(this));
  },
  showDetailView(url: string) {
    emit('cms.navigate', { url });
  },
  getState() {
    return gridOf(this).getState();
  },
  setState(key: string, value: unknown) {
    gridOf(this).setState(key, value);
  },
  getItems() {
    // A module's new rows have the class, and no id yet.
    const marked = all(gridOf(this), '.ss-gridfield-item');
    return $(marked.length ? marked : gridOf(this).getItems());
  },
});

/** Through entwine's public API alone, so that it works on the original too. */
export function defineElementRules($: JQuery): void {
  $('*').entwine({
    getProps() {
      return { cmsEvents: { ...ownSettings(this[0]!).cmsEvents } };
    },
  } satisfies Rules<HTMLElement>);
  $.entwine!('ss', (scoped: JQuery) => {
    scoped('*').entwine({
      getProps() {
        return this.entwine('.').getProps!();
      },
    } satisfies Rules<HTMLElement>);
    scoped('cms-container').entwine(containerRules(scoped));
    scoped('cms-grid-field, cms-grid-field > fieldset').entwine(gridRules(scoped));
    scoped('cms-grid-field *').entwine({
      getGridField() {
        return scoped(this[0]!.closest('.grid-field, cms-grid-field'));
      },
    } satisfies Rules<HTMLElement>);
    scoped('cms-preview-panel').entwine('preview', previewRules);
  });
}
