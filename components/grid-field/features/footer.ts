import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import type { Grid, RowSource } from '../types.js';
import { prefer } from '../preferences.js';

const defaultPageSizes = '10 25 50 100';
const pagerLabels = {
  first: 'gridFirst',
  previous: 'gridPrevious',
  next: 'gridNext',
  last: 'gridLast',
} as const;

/** For a server's grid only if the page asks, since not every server heeds it. */
export function pageSizeSelect(
  host: Grid,
  source: RowSource,
  isServers: boolean,
): TemplateResult | typeof nothing {
  const { total, query } = source;
  const offered = (host.pageSizes ?? (isServers || !query.pageSize ? '' : defaultPageSizes))
    .match(/[1-9]\d*/g)
    ?.map(Number);
  if (!offered || (total <= Math.min(...offered) && query.pageSize >= total)) return nothing;
  // A server that does not say its page size shows only that it is no less than the rows of its one page.
  const isGuess = isServers && query.pageSize === total;
  const pageSize = (isGuess && offered.find((size) => size >= total)) || query.pageSize;
  const scrollsAtFirst = !isServers && !(host.pageSize ?? !source.pageIds);
  const sizes = [...new Set([...offered, pageSize, ...(scrollsAtFirst ? [0] : [])])].sort(
    (one, other) => one - other,
  );
  const choose = ({ target }: Event): void => {
    const chosen = Number((target as HTMLSelectElement).value);
    prefer(host, { pageSize: chosen });
    void source.load({ pageSize: chosen });
  };
  return html`<select aria-label=${t('gridPageSize')} title=${t('gridPageSize')} @change=${choose}>
    ${sizes.map((size) => html`<option value=${size} .selected=${live(size === pageSize)}>${size ? t('gridCount', { count: size }) : t('gridAllRows')}</option>`)}
  </select>`;
}

function pager(host: Grid, source: RowSource): TemplateResult | typeof nothing {
  const { page, pageSize } = source.query;
  const last = pageSize ? Math.ceil(source.total / pageSize) : 1;
  if (last < 2) return nothing;
  const turn = (to: number, title: string): void => {
    if (to >= 1 && to !== page && host.announce({ action: 'page', title }))
      void source.load({ page: Math.min(to, last) });
    host.requestUpdate();
  };
  // Not `disabled`, which would throw the keyboard's focus out on reaching the last page.
  const button = (name: keyof typeof pagerLabels, to: number): TemplateResult => {
    const [label, isOff] = [t(pagerLabels[name]), to === page || to < 1 || to > last];
    return html`<button
      class="ss-gridfield-${name}page"
      aria-label=${label}
      title=${label}
      aria-disabled=${isOff}
      @click=${() => isOff || turn(to, label)}
    >
      ${icon(name)}
    </button>`;
  };
  const goToTyped = ({ target }: Event): void =>
    turn(Math.floor(Number((target as HTMLInputElement).value)), t('gridPageNumber'));
  return html`<div class="pager" role="group" aria-label=${t('gridPages')}>
    ${button('first', 1)} ${button('previous', page - 1)}
    <input
      inputmode="numeric"
      aria-label=${t('gridPageNumber')}
      .value=${live(String(page))}
      @change=${goToTyped}
    />
    <span>${t('gridOfPages', { count: last })}</span>
    ${button('next', page + 1)} ${button('last', last)}
  </div>`;
}

/** What stands below the rows of a source that has no footer of its own. */
export function footerView(host: Grid, source: RowSource, showsCount: boolean): TemplateResult {
  const { total, busy, error, query } = source;
  const from = (query.page - 1) * query.pageSize + 1;
  const count = (): string =>
    query.pageSize && total > query.pageSize
      ? t('gridRange', { from, to: Math.min(total, from + query.pageSize - 1), total })
      : t('gridCount', { count: total });
  const state = busy ? 'gridLoading' : query.search ? 'gridNoMatch' : 'gridEmpty';
  // The first rows would push the footer down.
  const isFirstLoad = busy && !source.table?.ariaRowCount;
  return html`
    ${total || error ? nothing : html`<p class="empty">${t(state)}</p>`}
    ${
      error
        ? html`<div class="bar error" role="alert">
            <span class="gap">${error}</span
            ><button class="plain" @click=${() => source.load()}>${t('retry')}</button>
          </div>`
        : nothing
    }
    <div class="bar footer" part="footer" ?hidden=${isFirstLoad}>
      ${pager(host, source)}<span class="gap"></span>${pageSizeSelect(host, source, false)}<span role="status"
        >${showsCount && !source.isPartial ? count() : nothing}</span
      >
    </div>
  `;
}
