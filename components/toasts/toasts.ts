import { html, type TemplateResult } from 'lit';
import { query, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { isAllowed } from '../../src/element/warn.js';
import { on } from '../../src/events/bus.js';
import type { NoticeType } from '../../src/events/event-map.js';
import { icon, type IconName } from '../../src/theme/icons.js';
import { t } from '../../src/translations/translate.js';
import { styles } from './styles.js';

interface Toast {
  text: string;
  type: NoticeType;
  timer?: ReturnType<typeof setTimeout>;
}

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
 * @cssprop [--cms-toasts-offset=16px] - The distance from the bottom of the window.
 */
export class CmsToasts extends CmsElement {
  static override styles = styles;

  @state() private toasts: Toast[] = [];
  @query('section') private stack!: HTMLElement;

  /** Shows a message, in place of any with the same text. */
  show(text: string, type: NoticeType = 'info'): void {
    const toast: Toast = { text, type: isAllowed(this, 'type', type, Object.keys(icons)) ? type : 'info' };
    const others = this.toasts.filter((other) => other.text !== text);
    this.keep([...others, toast].slice(-mostShown));
    if (toast.type !== 'error') this.expire(toast);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // "Not saved" must not still be showing when the next attempt has succeeded.
    const dropErrors = (): void =>
      this.keep(this.toasts.filter(({ type }) => type !== 'error' && type !== 'warning'));
    for (const name of ['cms.form-submitting', 'cms.panel-loading', 'cms.grid-action']) {
      on(name, dropErrors, { signal: this.whileConnected });
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.keep([]);
  }

  private keep(toasts: Toast[]): void {
    for (const toast of this.toasts) if (!toasts.includes(toast)) clearTimeout(toast.timer);
    this.toasts = toasts;
  }

  private dismiss(toast: Toast): void {
    this.keep(this.toasts.filter((other) => other !== toast));
  }

  private expire(toast: Toast): void {
    const isBeingRead = (): boolean => this.stack.matches(':hover, :focus-within');
    toast.timer = setTimeout(() => (isBeingRead() ? this.expire(toast) : this.dismiss(toast)), lifetime);
  }

  protected override updated(): void {
    // It stays open while empty, because screen readers follow only live regions that are already there.
    if (this.isConnected) this.stack.togglePopover(true);
  }

  protected override render(): TemplateResult {
    return html`
      <section popover="manual" aria-label=${t('notifications')} aria-live="polite">
        ${repeat(
          this.toasts,
          (toast) => toast,
          (toast) => html`
            <div part="toast" class=${toast.type} role=${toast.type === 'error' ? 'alert' : 'status'}>
              ${icon(icons[toast.type])}
              <p>${toast.text}</p>
              <button aria-label=${t('dismiss')} @click=${() => this.dismiss(toast)}>${icon('close')}</button>
            </div>
          `,
        )}
      </section>
    `;
  }
}
