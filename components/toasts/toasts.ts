import { html, render, type TemplateResult } from 'lit';
import { create } from '../../src/dom/create.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { isAllowed } from '../../src/element/warn.js';
import { on } from '../../src/events/bus.js';
import type { NoticeType } from '../../src/events/event-map.js';
import { icon, type IconName } from '../../src/theme/icons.js';
import { t, writeTranslated } from '../../src/translations/translate.js';
import { styles } from './styles.js';

const icons: Record<NoticeType, IconName> = {
  success: 'check',
  error: 'alert',
  warning: 'alert',
  info: 'info',
};
const lifetime = 6000;
const mostShown = 4;

/**
 * Shows the text of `cms.notify` events. Errors stay until the editor dismisses them or acts again; the rest
 * leave by themselves.
 *
 * @tag cms-toasts
 * @csspart toast - One message.
 * @cssprop [--cms-toasts-offset=16px] - The distance from the bottom of the window. Below 720px they are at the top.
 */
export class CmsToasts extends CmsElement {
  static override styles = styles;

  /** By text, oldest first. Each keeps its own node, or a screen reader would read the others again. */
  private readonly toasts = new Map<string, { box: HTMLElement; timer?: ReturnType<typeof setInterval> }>();

  private get stack(): HTMLElement {
    return this.renderRoot?.querySelector('section') as HTMLElement;
  }

  /** Shows a message, in place of any with the same text. */
  show(text: string, type: NoticeType = 'info'): void {
    if (!isAllowed(this, 'type', type, Object.keys(icons))) type = 'info';
    const isError = type === 'error';
    const box = create('div', { part: 'toast', class: type, role: isError ? 'alert' : 'status' });
    const dismiss = (): void => this.dismiss(text);
    const expire = (): unknown => this.stack?.matches(':hover, :focus-within') || dismiss();
    writeTranslated(() =>
      render(
        html`${icon(icons[type])}
          <p>${text}</p>
          <button aria-label=${t('dismiss')} @click=${dismiss}>${icon('close')}</button>`,
        box,
      ),
    );
    dismiss();
    this.toasts.set(text, { box, timer: isError ? undefined : setInterval(expire, lifetime) });
    for (const oldest of [...this.toasts.keys()].slice(0, -mostShown)) this.dismiss(oldest);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // "Not saved" must not still be showing when the next attempt has succeeded.
    const dropErrors = (): void =>
      this.toasts.forEach(({ box }, text) => box.matches('.error, .warning') && this.dismiss(text));
    for (const name of ['cms.form-submitting', 'cms.panel-loading', 'cms.grid-action']) {
      on(name, dropErrors, { signal: this.whileConnected });
    }
    // Moving it takes it out of the top layer.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // One that is only being moved, as into a dialog, is back by then.
    queueMicrotask(() => this.isConnected || this.toasts.forEach((_toast, text) => this.dismiss(text)));
  }

  private dismiss(text: string): void {
    const toast = this.toasts.get(text);
    clearInterval(toast?.timer);
    toast?.box.remove();
    this.toasts.delete(text);
  }

  protected override updated(): void {
    // It stays open while empty, because screen readers follow only live regions that are already there.
    if (this.isConnected) this.stack.togglePopover(true);
    this.toasts.forEach(({ box }) => box.parentNode ?? this.stack.append(box));
  }

  protected override render(): TemplateResult {
    return html`<section popover="manual" aria-label=${t('notifications')} aria-live="polite"></section>`;
  }
}
