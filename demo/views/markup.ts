import { html } from 'hono/html';

/** HTML in which every interpolated value has been escaped. */
export type Markup = ReturnType<typeof html>;

// Strokes on a 20 × 20 grid.
const iconPaths = {
  campaign: 'M5 17.5V3m0 1h10l-2.5 3.5L15 11H5',
  chart: 'M4 16.5v-5m6 5v-13m6 13V8',
  clipboard: 'M7 4H4.5v13.5h11V4H13M7 2.5h6v3H7zm0 9 2 2 4-4',
  code: 'm7 6-4 4 4 4m6-8 4 4-4 4',
  external: 'M11 4h5v5m0-5-7 7m5 1v4H4V6h4',
  page: 'M5 2.5h6.5L15 6v11.5H5zM11.5 2.5V6H15M7.5 10.5h5m-5 3h5',
  signOut: 'M8 4H4v12h4m5-9 3 3-3 3m3-3H8',
  tiles: 'M3.5 3.5h5v5h-5zm8 0h5v5h-5zm-8 8h5v5h-5zm8 0h5v5h-5z',
  picture: 'M3 4h14v12H3zm0 10 4.5-4.5 4 4 2-2L17 15M13 7.5v.01',
  plus: 'M10 4v12M4 10h12',
  product: 'm10 2.5 7 3.5v8l-7 3.5L3 14V6zM3 6l7 3.5L17 6m-7 3.5v8',
};

export type IconName = keyof typeof iconPaths;

export function icon(name: IconName): Markup {
  return html`<svg class="cms-icon" viewBox="0 0 20 20" aria-hidden="true">
    <path d="${iconPaths[name]}" />
  </svg>`;
}

export function badge(text: string, tone: 'good' | 'warning' | 'quiet'): Markup {
  return html`<span class="badge badge--${tone}">${text}</span>`;
}

const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });

export const formatPrice = (cents: number): string => dollars.format(cents / 100);

const days = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' });

export const formatDay = (day: string): string => days.format(new Date(day));

const times = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

export const formatTime = (time: number): string => times.format(time);

export const statusBadges = {
  draft: badge('Draft', 'quiet'),
  modified: badge('Modified', 'warning'),
  published: '',
};
