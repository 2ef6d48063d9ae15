import { html, type ReactiveController, type TemplateResult } from 'lit';
import { create } from '../../src/dom/create.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import { outliveSwaps } from '../../src/element/hand-over.js';
import type { Part } from '../../src/element/lazy-part.js';
import { warn } from '../../src/element/warn.js';
import { supply } from '../../src/injector/components.js';
import { busyBarStyles } from '../../src/theme/shadow-styles.js';
import { Combobox } from './combobox.js';
import type { Picker } from './types.js';
import { handOver } from './value/hand-over.js';
import { PickerOption } from './view/picker-option.js';
import { styles } from './view/styles.js';

supply({ PickerOption });

/** Keeps a combobox in front of whichever `select` the page has put in. */
export class PickerController implements Part, ReactiveController {
  readonly styles = [busyBarStyles, styles];
  private readonly children: ChildrenController;
  private present?: { combobox: Combobox; madeFrom: unknown[]; life: AbortController };

  constructor(private readonly host: Picker) {
    const watched = { childList: true, subtree: true, attributes: true, characterData: true };
    this.children = new ChildrenController(host, () => this.readMarkup(), watched);
    host.addController(this);
    outliveSwaps(host, () => (this.present ? handOver(host, this.present.combobox.value) : {}));
  }

  hostDisconnected(): void {
    this.present?.life.abort();
    this.present = undefined;
  }

  hostUpdate(): void {
    if (this.children.complete && this.host.isConnected) this.keepCombobox();
    this.present?.combobox.beforeRendering();
  }

  render(): TemplateResult {
    return this.present?.combobox.render() ?? html`<slot></slot>`;
  }

  hostUpdated(): void {
    this.present?.combobox.afterRendering();
  }

  private readMarkup(): void {
    const { host } = this;
    if (!host.select && host.name)
      host.append(create('select', { name: host.name, ...(host.multiple && { multiple: '' }) }));
    if (!host.select) warn(host, 'needs a select inside it, or a name.');
    this.present?.combobox.readOptions();
    host.requestUpdate();
  }

  private keepCombobox(): void {
    const { host } = this;
    const { select } = host;
    const madeFrom = [select, host.src, host.tree, host.fetchOptions, host.fetchNodes];
    if (this.present?.madeFrom.every((each, index) => each === madeFrom[index])) return;
    this.hostDisconnected();
    const life = new AbortController();
    if (select) this.present = { combobox: new Combobox(host, select, life.signal), madeFrom, life };
  }
}
