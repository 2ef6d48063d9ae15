import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { closestTo } from '../../src/dom/query.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { icon } from '../../src/theme/icons.js';
import { t } from '../../src/translations/translate.js';
import { Guests, guestSlot } from './guests.js';
import { styles } from './styles.js';

/**
 * A modal dialog. A child with `data-close` closes it, with that attribute's value as the result.
 *
 * @tag cms-dialog
 * @slot - The body.
 * @slot actions - The buttons.
 * @csspart dialog - The box.
 * @cssprop [--cms-dialog-width=440px] - The width of the box.
 * @fires cms.dialog-closing
 * @fires cms.dialog-closed
 */
export class CmsDialog extends CmsElement {
  static override properties: PropertyDeclarations = {
    heading: {},
    open: { type: Boolean, reflect: true },
    alert: { type: Boolean },
  };

  static override styles = styles;

  /** The title, which also names the dialog for screen readers. */
  heading = '';
  /** Whether it is showing. */
  open = false;
  /** Marks a question that interrupts the editor: the body is read out with the heading. */
  alert = false;

  private guests?: Guests;

  private get box(): HTMLDialogElement | null {
    return this.renderRoot?.querySelector('dialog');
  }

  /** Opens the dialog. */
  show(): void {
    this.open = true;
  }

  /** Closes it with this result, unless a listener cancels `cms.dialog-closing`. */
  close(value = ''): void {
    // The browser closes it regardless on a second Escape, and the update opens it again.
    if (!this.open || !this.emitCmsEvent('cms.dialog-closing', { value })) return this.requestUpdate();
    this.open = false;
    this.box?.close();
    this.guests?.stop();
    this.emitCmsEvent('cms.dialog-closed', { value });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.addEventListener('click', (event) => this.closeIfAsked(event), { signal: this.whileConnected });
    // Moving an open dialog takes it out of the top layer.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.guests?.stop();
  }

  protected override updated(): void {
    const box = this.box!;
    if (!this.isConnected || (this.open && box.matches(':modal'))) return;
    box.close();
    this.guests ??= new Guests(this, box.querySelector('.guests')!);
    if (!this.open) return this.guests.stop();
    box.showModal();
    this.guests.start();
    this.querySelector<HTMLElement>('[autofocus]')?.focus();
  }

  private closeByKey(event: Event): void {
    if (event.target !== this.box) return;
    event.preventDefault();
    this.close();
  }

  private closeIfAsked(event: Event): void {
    const closer = closestTo(event, '[data-close]');
    if (closer?.closest('cms-dialog') === this && !event.defaultPrevented) this.close(closer.dataset.close);
  }

  protected override render(): TemplateResult {
    return html`
      <dialog
        part="dialog"
        role=${this.alert ? 'alertdialog' : 'dialog'}
        aria-labelledby="heading"
        aria-describedby=${this.alert ? 'body' : ''}
        @cancel=${this.closeByKey}
        @close=${() => this.requestUpdate()}
      >
        <div class="top">
          <h2 id="heading">${this.heading}</h2>
          <button aria-label=${t('close')} @click=${() => this.close()}>${icon('close')}</button>
        </div>
        <div id="body"><slot></slot></div>
        <slot name="actions"></slot>
        <div class="guests" popover="manual"><slot name=${guestSlot}></slot></div>
      </dialog>
    `;
  }
}
