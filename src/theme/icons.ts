import { html, type TemplateResult } from 'lit';

// Strokes on a 20 × 20 grid. They are inline because a strict CSP forbids `data:` images.
export const iconPaths = {
  alert: 'M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15M10 6.5v4M10 13.5v.01',
  archive: 'M3 4h14v3.5H3zM4.5 7.5V16h11V7.5M8.5 10.5h3',
  chart: 'M4 16.5v-5m6 5v-13m6 13V8',
  check: 'm4.5 10.5 3.5 3.5 7.5-8',
  close: 'm5.5 5.5 9 9m0-9-9 9',
  cog: 'M3 6.5h14m-14 7h14M7 4v5m6 2v5',
  download: 'M10 3v9.5M6.5 9l3.5 3.5L13.5 9M4 16.5h12',
  edit: 'm3.5 16.5.8-3.6 9-9a2 2 0 0 1 2.8 2.8l-9 9zM12 5.2 14.8 8',
  eye: 'M2 10s3-5.5 8-5.5 8 5.5 8 5.5-3 5.5-8 5.5S2 10 2 10m8-2.2a2.2 2.2 0 1 0 0 4.4 2.2 2.2 0 0 0 0-4.4',
  file: 'M5 2.5h6.5l3.5 3.5v11.5H5zM11.5 2.5V6H15',
  filter: 'M3 5h14M6 10h8m-5.5 5h3',
  first: 'm14 5-5 5 5 5M5.5 5v10',
  folder: 'M2.5 4.5h5l2 2h8V16h-15z',
  grip: 'M5 7h10M5 10h10M5 13h10',
  image: 'M3 4h14v12H3zm0 10 4.5-4.5 4 4 2-2L17 15',
  info: 'M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15M10 9.5v4M10 6.5v.01',
  last: 'm6 5 5 5-5 5M14.5 5v10',
  logout: 'M8 4H4v12h4m5-9 3 3-3 3m3-3H8',
  more: 'M4.5 9.4a.6.6 0 1 0 0 1.2.6.6 0 0 0 0-1.2m5.5 0a.6.6 0 1 0 0 1.2.6.6 0 0 0 0-1.2m5.5 0a.6.6 0 1 0 0 1.2.6.6 0 0 0 0-1.2',
  next: 'm7.5 5 5 5-5 5',
  plus: 'M10 4v12M4 10h12',
  previous: 'm12.5 5-5 5 5 5',
  print: 'M6 7V3h8v4M6 14H3V7h14v7h-3M6 11.5h8V17H6z',
  refresh: 'M16 11a6.1 6.1 0 1 1-1.4-5L16.5 8m0-4.5V8H12',
  save: 'M4 3h10l3 3v11H4zM7 3v4h6V3M7 17v-5.5h7V17',
  search: 'M9 3.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11m4 9.5 3.5 3.5',
  trash: 'M3.5 5.5h13M8 5.5V3h4v2.5M5 5.5 6 17h8l1-11.5M8.5 9v4.5m3-4.5v4.5',
  table: 'M3 4h14v12H3zm0 4h14M3 12h14M10 4v12',
  torso: 'M10 3.5a3 3 0 1 0 0 6 3 3 0 0 0 0-6M4 16.5c1-5.5 11-5.5 12 0',
  unlink: 'm9.5 5.5 1-1a3.5 3.5 0 0 1 5 5l-1 1m-4 4-1 1a3.5 3.5 0 0 1-5-5l1-1M4 4l2 2m8 8 2 2',
  upload: 'M10 13V3.5M6.5 7 10 3.5 13.5 7M4 16.5h12',
};

export type IconName = keyof typeof iconPaths;

export const icon = (name: IconName): TemplateResult => iconOf(iconPaths[name]);

/** For a part that has an icon of its own. */
export function iconOf(path: string): TemplateResult {
  return html`<svg class="cms-icon" viewBox="0 0 20 20" aria-hidden="true">
    <path d=${path}></path>
  </svg>`;
}

/** By the `font-icon-*` class with which server markup asks for an icon. */
const iconsByClass: Record<string, IconName> = {
  'angle-double-left': 'first',
  'angle-double-right': 'last',
  'angle-left': 'previous',
  'angle-right': 'next',
  box: 'archive',
  'chart-line': 'chart',
  'check-mark': 'check',
  database: 'grip',
  'left-open': 'previous',
  'left-open-big': 'previous',
  'page-multiple': 'folder',
  'plus-thin': 'plus',
  'right-open': 'next',
  sitemap: 'file',
  'torsos-all': 'torso',
  'down-circled': 'download',
  'link-broken': 'unlink',
  'plus-circled': 'plus',
  rocket: 'upload',
  list: 'grip',
  tick: 'check',
  tree: 'folder',
  'right-dir': 'next',
  'trash-bin': 'trash',
};

export function iconAskedFor(classes: string): IconName | undefined {
  const wanted = /\bfont-icon-([\w-]+)/.exec(classes)?.[1] ?? '';
  if (Object.hasOwn(iconsByClass, wanted)) return iconsByClass[wanted];
  return Object.hasOwn(iconPaths, wanted) ? (wanted as IconName) : undefined;
}

/** Gives a light DOM control the icon that its class asks for, if the kit has it. */
export function addIcon(control: Element): void {
  addNamedIcon(control, iconAskedFor(control.className) ?? '');
}

export function addNamedIcon(control: Element, name: string): void {
  if (!Object.hasOwn(iconPaths, name) || control.querySelector('svg')) return;
  control.insertAdjacentHTML(
    'afterbegin',
    `<svg class="cms-icon" viewBox="0 0 20 20" aria-hidden="true"><path d="${iconPaths[name as IconName]}"/></svg>`,
  );
}
