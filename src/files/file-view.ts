// How a stored file looks, in the upload field and the file browser alike.
import { css, html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { webUrl } from '../dom/urls.js';
import type { StoredFile } from '../events/event-map.js';
import { formatBytes } from '../translations/format-bytes.js';
import { t } from '../translations/translate.js';
import { extensionOf } from './categories.js';

/** Lies over an icon, which shows again if the picture cannot. */
export function pictureView(given: unknown): unknown {
  const source = String(given ?? '');
  if (!source.startsWith('data:image/') && !(source && webUrl(source))) return nothing;
  const hide = (event: Event): void => void ((event.target as HTMLElement).hidden = true);
  return keyed(source, html`<img loading="lazy" src=${source} alt="" draggable="false" @error=${hide} />`);
}

export function factsView({ extension, name, size, draft, modified }: Partial<StoredFile>): TemplateResult {
  const type = String(extension ?? extensionOf(String(name ?? ''))).toUpperCase();
  const badge = draft ? t('uploadDraft') : modified && t('uploadModified');
  const weight = typeof size === 'number' ? `${type && ' · '}${formatBytes(size)}` : '';
  // Without `bdi`, a right-to-left page would take the number for part of the type.
  return html`<bdi>${type}</bdi>${weight} ${badge ? html`<span class="badge">${badge}</span>` : nothing}`;
}

export const fileStyles = css`
  .thumbnail {
    display: grid;
    position: relative;
    flex: none;
    place-items: center;
    overflow: hidden;
    border-radius: var(--cms-radius);
    background: var(--cms-color-hover);
    color: var(--cms-color-text-muted);
  }
  .thumbnail :is(img, canvas) {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  .thumbnail img {
    background: var(--cms-color-sunken);
  }
  .name {
    font-weight: 500;
  }
  .detail,
  small {
    color: var(--cms-color-text-muted);
    font-size: 0.9em;
  }
  .badge {
    display: inline-block;
    padding: 0 7px;
    border-radius: 9px;
    background: var(--cms-color-warning-soft);
    color: var(--cms-color-warning);
  }
`;
