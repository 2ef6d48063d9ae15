import { html, nothing, type TemplateResult } from 'lit';
import { webUrl } from '../../src/dom/urls.js';
import type { StoredFile } from '../../src/events/event-map.js';
import { icon, type IconName } from '../../src/theme/icons.js';
import { formatBytes, t } from '../../src/translations/translate.js';
import { describeAccepted, extensionOf } from './refusals.js';
import type { UploadSettings } from './settings.js';
import type { UploadItem } from './upload-list.js';

export interface ItemActions {
  remove(item: UploadItem): void;
  retry(item: UploadItem): void;
}

function thumbnail({ status, stored }: UploadItem): TemplateResult {
  const source = String(stored?.smallThumbnail ?? '');
  const isImage = source.startsWith('data:image/') || (source && webUrl(source));
  const showIcon = (event: Event): void => void ((event.target as HTMLElement).hidden = true);
  return html`<span class="thumbnail">
    ${icon(status === 'failed' ? 'alert' : 'file')}
    ${isImage ? html`<img src=${source} alt="" @error=${showIcon} />` : nothing}
  </span>`;
}

function facts({ extension, name, size, draft, modified }: StoredFile): TemplateResult {
  const type = String(extension ?? extensionOf(String(name ?? ''))).toUpperCase();
  const badge = draft ? t('uploadDraft') : modified && t('uploadModified');
  return html`${[type, typeof size === 'number' && formatBytes(size)].filter(Boolean).join(' · ')}
  ${badge ? html`<span class="badge">${badge}</span>` : nothing}`;
}

function detail({ status, stored, message, progress, filename }: UploadItem): TemplateResult {
  if (status === 'failed')
    return html`<span role="alert"><span class="spoken">${filename}: </span>${message}</span>`;
  if (status === 'sending') {
    return html`<progress
      .value=${progress ?? 0}
      aria-label=${t('uploadProgress', { filename })}
    ></progress>`;
  }
  return stored ? facts(stored) : html`${t('uploadWaiting')}`;
}

function iconButton(name: IconName, label: string, action: () => void): TemplateResult {
  return html`<button aria-label=${label} title=${label} @click=${action}>${icon(name)}</button>`;
}

/** Without `actions`, the item cannot be changed. */
export function itemView(item: UploadItem, actions?: ItemActions): TemplateResult {
  const { status, filename } = item;
  const removeLabel = t(status === 'waiting' || status === 'sending' ? 'uploadCancel' : 'uploadRemove', {
    filename,
  });
  return html`
    <li part="file" class=${status}>
      ${thumbnail(item)}
      <div class="text">
        <bdi class="name">${filename}</bdi>
        <div class="detail">${detail(item)}</div>
      </div>
      ${
        actions && status === 'failed' && item.file
          ? iconButton('refresh', t('uploadRetry', { filename }), () => actions.retry(item))
          : nothing
      }
      ${actions ? iconButton('close', removeLabel, () => actions.remove(item)) : nothing}
    </li>
  `;
}

export function promptView(
  { multiple, accept, maxFileSize }: UploadSettings,
  hasFile: boolean,
): TemplateResult {
  const choose = multiple ? 'uploadChooseMany' : hasFile ? 'uploadChooseOther' : 'uploadChooseOne';
  const sizeHint = maxFileSize < Infinity && t('uploadSizeHint', { size: formatBytes(maxFileSize) });
  return html`
    ${icon('upload')}
    <span><b>${t(choose)}</b> ${t(multiple ? 'uploadDropMany' : 'uploadDropOne')}</span>
    <small>${[describeAccepted(accept), sizeHint].filter(Boolean).join(' · ')}</small>
  `;
}
