import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { textOf } from '../../src/dom/query.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { baseStyles, busyBarStyles } from '../../src/theme/shadow-styles.js';
import { mirrorStateInAddress } from './address-state.js';
import { decorate } from './decorate.js';
import { GridControls } from './grid-controls.js';
import { keepFocus } from './keep-focus.js';
import { selectors } from './server-markup.js';
import { ServerSource } from './server-source.js';

/**
 * Brings a server's `fieldset.grid-field` to life: sorting, paging, opening rows and running their actions.
 *
 * @tag cms-grid-field
 * @slot - The server's markup.
 * @fires cms.grid-action
 * @fires cms.grid-reloaded
 * @fires cms.navigate
 */
export class CmsGridField extends CmsElement {
  static override styles = [
    baseStyles,
    busyBarStyles,
    css`
      :host {
        display: block;
        position: relative;
      }
    `,
  ];

  @state() private announcement = '';
  private readonly source = new ServerSource(this, (fresh) => this.showRows(fresh));

  constructor() {
    super();
    new GridControls(this, this.source);
    new ChildrenController(this, () => this.source.grid && decorate(this, this.source.grid));
  }

  /** The server's name for the grid, as events carry it. */
  get name(): string {
    return this.source.grid?.dataset.name ?? '';
  }

  /** Fetches the rows again. Resolves with whether they arrived. */
  reload(): Promise<boolean> {
    return this.source.load({});
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.obey('cms.grid-reload', (detail) =>
      this.reloadIfNamed(typeof detail === 'string' ? detail : detail?.name),
    );
  }

  private reloadIfNamed(name?: string): void {
    if (!name || name === this.name) void this.reload();
  }

  /** The fieldset itself stays, with whatever old code has bound to it. */
  private showRows(fresh: HTMLFieldSetElement): void {
    const { grid } = this.source;
    if (!grid) return;
    keepFocus(grid, () => {
      grid.replaceChildren(...fresh.childNodes);
      decorate(this, grid);
    });
    if (this.isConnected) mirrorStateInAddress(grid);
    this.announcement = textOf(grid.querySelector(`${selectors.count}, .ss-gridfield-no-items`));
    this.emitCmsEvent('cms.grid-reloaded', { name: this.name });
  }

  protected override render(): TemplateResult {
    const { busy } = this.source;
    return html`
      ${busy ? html`<div class="busy"></div>` : nothing}
      <div aria-busy=${busy}><slot></slot></div>
      <div class="spoken" role="status">${this.announcement}</div>
    `;
  }
}
