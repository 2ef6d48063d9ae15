import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { webUrl } from '../../../src/dom/urls.js';
import type { StoredFile } from '../../../src/events/event-map.js';
import { factsView, pictureView } from '../../../src/files/file-view.js';
import { icon, type IconName } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import type { Folder } from '../types.js';
import type { Changes } from '../changes.js';
import { nameOf, type Selection } from '../selection.js';

export type TextButton = (label: string, onClick: () => unknown, kind?: string) => unknown;

const iconButton = (name: IconName, label: string, act: () => unknown): TemplateResult =>
  html`<button aria-label=${label} title=${label} @click=${act}>${icon(name)}</button>`;

/** Without `changes`, the open folder cannot be renamed or deleted. */
export function pathView(path: Folder[], open: (folder: Folder) => void, changes?: Changes): TemplateResult {
  const [parent, last] = [path.at(-2), path.at(-1)];
  const step = (folder: Folder, index: number): TemplateResult =>
    html`${index ? icon('next') : nothing}
      <button
        class="step"
        aria-current=${index === path.length ? 'location' : nothing}
        @click=${() => open(folder)}
      >
        <bdi>${folder.title}</bdi>
      </button>`;
  return html`<div class="path" role="group" aria-label=${t('filesPath')}>
    ${[{ id: '', title: t('filesRoot') }, ...path].map(step)}
    ${
      last && changes
        ? [
            iconButton('edit', t('filesRenameOne', { title: last.title }), () => changes.renameFolder(last)),
            iconButton('trash', t('filesDeleteFolder', { title: last.title }), () =>
              changes.deleteFolder(last, parent),
            ),
          ]
        : nothing
    }
  </div>`;
}

export function foldersView(folders: Folder[], open: (folder: Folder) => void): TemplateResult {
  return html`<ul class="folders" aria-label=${t('filesFolders')} ?hidden=${!folders.length}>
    ${repeat(
      folders,
      ({ id }) => id,
      (folder) =>
        html`<li>
          <button class="plain" @click=${() => open(folder)}>
            ${icon('folder')}<bdi>${folder.title}</bdi>
          </button>
        </li>`,
    )}
  </ul>`;
}

export function filesView(files: StoredFile[], selection: Selection): TemplateResult {
  const tile = (file: StoredFile): TemplateResult =>
    html`<li>
      <label part="file" title=${nameOf(file)}>
        <input
          type="checkbox"
          .checked=${live(selection.has(file))}
          ?disabled=${!selection.canToggle(file)}
          @click=${(event: MouseEvent) => selection.toggle(file, files, event.shiftKey)}
        />
        <span class="thumbnail">${icon('file')} ${pictureView(file.thumbnail ?? file.smallThumbnail)}</span>
        <bdi class="name">${nameOf(file)}</bdi>
        <span class="detail">${factsView(file)}</span>
      </label>
    </li>`;
  return html`<ul class="files" ?hidden=${!files.length}>
    ${repeat(files, ({ id }) => id, tile)}
  </ul>`;
}

export function actionsView(files: StoredFile[], changes: Changes, textButton: TextButton): TemplateResult {
  const only = files.length === 1 ? files[0] : undefined;
  const url = only?.url && webUrl(only.url);
  return html`
    ${url ? html`<a class="plain" href=${url.href} target="_blank">${t('filesOpen')}</a>` : nothing}
    ${only?.schemaUrl ? textButton(t('filesEdit'), () => changes.edit(only)) : nothing}
    ${only ? textButton(t('filesRename'), () => changes.rename(only)) : nothing}
    ${textButton(t('filesMove'), () => changes.move(files))}
    ${files.some((file) => file.draft || file.modified) ? textButton(t('filesPublish'), () => changes.publish(files)) : nothing}
    ${files.some((file) => !file.draft) ? textButton(t('filesUnpublish'), () => changes.unpublish(files)) : nothing}
    ${textButton(t('filesDelete'), () => changes.delete(files), 'plain danger')}
  `;
}
