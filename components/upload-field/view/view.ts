import { html, nothing, type TemplateResult } from 'lit';
import { describeAccepted, parseAccept } from '../../../src/files/accept.js';
import { factsView, pictureView } from '../../../src/files/file-view.js';
import { icon, type IconName } from '../../../src/theme/icons.js';
import { formatBytes } from '../../../src/translations/format-bytes.js';
import { t } from '../../../src/translations/translate.js';
import type { UploadSettings } from '../upload-settings.js';
import type { UploadItem } from '../types.js';
import { isPending } from '../value/upload-list.js';

export interface ItemActions {
  remove(items: UploadItem[]): void;
  retry(items: UploadItem[]): void;
  drag(item: UploadItem, event: PointerEvent): void;
  moveByKey(item: UploadItem, event: KeyboardEvent): void;
}

export interface ItemProps {
  item: UploadItem;
  /** Without these, the item cannot be changed. */
  actions?: ItemActions;
  isMovable: boolean;
  /** Made from the file itself, for want of the server's. */
  picture?: HTMLCanvasElement;
}

const canRetry = ({ status, file }: UploadItem): boolean => status === 'failed' && Boolean(file);

function detail({ status, stored, file, message, progress, filename }: UploadItem): TemplateResult {
  if (status === 'failed')
    return html`<span role="alert"><span class="spoken">${filename}: </span>${message}</span>`;
  if (status === 'sending')
    return html`<progress
      .value=${progress ?? 0}
      aria-label=${t('uploadProgress', { filename })}
    ></progress>`;
  if (status === 'held') return factsView({ name: filename, size: file!.size });
  return stored ? factsView(stored) : html`${t('uploadWaiting')}`;
}

function iconButton(name: IconName, label: string, action: () => void): TemplateResult {
  return html`<button aria-label=${label} title=${label} @click=${action}>${icon(name)}</button>`;
}

function handle(item: UploadItem, actions: ItemActions): TemplateResult {
  // It has no place in the value to move, but stays in line with the others.
  if (item.status === 'failed') return html`<span class="gap"></span>`;
  return html`<button
    class="handle"
    aria-label=${t('uploadMove', { filename: item.filename })}
    title=${t('uploadMoveHint')}
    @pointerdown=${(event: PointerEvent) => actions.drag(item, event)}
    @keydown=${(event: KeyboardEvent) => actions.moveByKey(item, event)}
  >
    ${icon('grip')}
  </button>`;
}

export function itemView({ item, actions, isMovable, picture }: ItemProps): TemplateResult {
  const { status, filename, stored } = item;
  const removeLabel = t(isPending(item) ? 'uploadCancel' : 'uploadRemove', { filename });
  return html`
    ${actions && isMovable ? handle(item, actions) : nothing}
    <span class="thumbnail">
      ${icon(status === 'failed' ? 'alert' : 'file')}
      ${status === 'failed' ? nothing : (picture ?? pictureView(stored?.smallThumbnail))}
    </span>
    <div class="text">
      <bdi class="name">${filename}</bdi>
      <div class="detail">${detail(item)}</div>
    </div>
    ${actions && canRetry(item) ? iconButton('refresh', t('uploadRetry', { filename }), () => actions.retry([item])) : nothing}
    ${actions ? iconButton('close', removeLabel, () => actions.remove([item])) : nothing}
  `;
}

/** What is under way or has failed, for a list that is too long to take in. */
export function summaryView(items: UploadItem[], isOffline: boolean, actions: ItemActions): TemplateResult {
  const [pending, failed] = [items.filter(isPending), items.filter(({ status }) => status === 'failed')];
  const link = (label: string, action: () => void): TemplateResult =>
    html`<button class="link" @click=${action}>${label}</button>`;
  return html`
    ${
      pending.length > 1 || (pending.length && isOffline)
        ? html`<div class="summary">
            <span
              >${t('uploadRemaining', { count: pending.length })}
              <span role="status">${isOffline ? `· ${t('uploadOffline')}` : ''}</span></span
            >
            ${link(t('uploadCancelAll'), () => actions.remove(pending))}
          </div>`
        : nothing
    }
    ${
      failed.length > 1 || (failed.length && items.length > 6)
        ? html`<div class="summary failures">
            <span>${t('uploadFailures', { count: failed.length })}</span>
            ${failed.some(canRetry) ? link(t('uploadRetryAll'), () => actions.retry(failed.filter(canRetry))) : nothing}
            ${link(t('uploadDismissAll'), () => actions.remove(failed))}
          </div>`
        : nothing
    }
  `;
}

export function promptView(
  { multiple, accept, maxFileSize }: UploadSettings,
  hasFile: boolean,
): TemplateResult {
  const choose = multiple ? 'uploadChooseMany' : hasFile ? 'uploadChooseOther' : 'uploadChooseOne';
  const sizeHint =
    maxFileSize < Infinity && t('uploadSizeHint', { size: formatBytes(maxFileSize).replace(' ', '\u00a0') });
  return html`
    <div>
      ${icon('upload')} <b>${t(choose)}</b>
      <span class="or-drop">${t(multiple ? 'uploadDropMany' : 'uploadDropOne')}</span>
    </div>
    <small>${[describeAccepted(parseAccept(accept)), sizeHint].filter(Boolean).join(' · ')}</small>
  `;
}
