import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { CmsElement } from '../../src/element/cms-element.js';
import { LazyPart } from '../../src/element/lazy-part.js';
import type { OptionFetcher } from '../../src/protocol/options.js';
import { baseStyles } from '../../src/theme/shadow-styles.js';
import type { NodeFetcher } from '../../src/trees/types.js';
import type { PickerController } from './picker-controller.js';
import type { Picker } from './types.js';

/**
 * A searchable face for a `select`, which keeps the value. It can fetch its options, or a tree of them.
 *
 * @tag cms-picker
 * @slot - The `select`, and whatever has to stay beside it.
 * @csspart field - The box that holds the choice and the typed text.
 * @csspart chip - One of several choices.
 * @csspart list - What opens.
 * @csspart option - One line of that.
 * @fires cms.picker-creating
 * @fires cms.picker-changed
 */
export class CmsPicker extends CmsElement implements Picker {
  static override properties: PropertyDeclarations = {
    name: {},
    label: {},
    multiple: { type: Boolean },
    placeholder: {},
    src: {},
    tree: { type: Boolean },
    creatable: { type: Boolean },
    newPrefix: { attribute: 'new-prefix' },
    search: { attribute: false },
    fetchOptions: { attribute: false },
    fetchNodes: { attribute: false },
  };

  static override styles = baseStyles;

  /** With no `select` inside, it makes one of this name. */
  name = '';
  /** Its spoken name, if the `select` has no label. */
  label = '';
  /** Whether the `select` that it makes takes several choices. */
  multiple = false;
  /** Shows while nothing is chosen. By default, the text of the empty option. */
  placeholder = '';
  /** Where options are fetched as the editor types. */
  src = '';
  /** `src` answers with nodes, as that of a `cms-tree` does. */
  tree = false;
  /** What is typed can become a new option. */
  creatable = false;
  /** Goes ahead of the text in a new option's value, so that the server can tell it from an id. */
  newPrefix = '';
  /** The text that is searched for. */
  search = '';
  /** Fetches options from an API that has its own parameters or answers, instead of `src`. */
  fetchOptions?: OptionFetcher;
  /** The same for a tree. */
  fetchNodes?: NodeFetcher;

  private readonly controller: LazyPart<PickerController> = new LazyPart(
    this,
    async () => new (await import('./picker-controller.js')).PickerController(this),
  );

  /** The `select` that holds the value. */
  get select(): HTMLSelectElement | null {
    return this.querySelector('select');
  }

  /** @internal Whether it can take a value that the `select` has no option for. */
  get isOpenEnded(): boolean {
    return Boolean(this.creatable || this.src || this.fetchOptions || this.fetchNodes);
  }

  /** Goes to the box for typing. */
  override focus(options?: FocusOptions): void {
    this.select?.focus(options);
  }

  protected override render(): TemplateResult {
    return html`${this.controller.render()}${this.controller.value ? '' : html`<slot></slot>`}`;
  }
}
