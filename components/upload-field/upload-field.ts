import { html, type TemplateResult } from 'lit';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsFormControl } from '../../src/element/form-control.js';
import { outliveSwaps } from '../../src/element/hand-over.js';
import { LazyPart } from '../../src/element/lazy-part.js';
import { warn } from '../../src/element/warn.js';
import { notify } from '../../src/events/bus.js';
import type { CmsEventMap, StoredFile } from '../../src/events/event-map.js';
import { customFieldsOf, type CustomField } from '../../src/forms/field-values.js';
import { t } from '../../src/translations/translate.js';
import { FilePicker } from './picking/file-picker.js';
import { acceptsFiles, fileInputOf, readFieldSettings, settingAttributes } from './settings.js';
import { styles } from './styles.js';
import type { FileValidator, Picked, ResponseMapper, UploadField } from './types.js';
import type { UploadController } from './upload-controller.js';
import { renumber } from './value/renumber.js';
import { isPending, UploadList } from './value/upload-list.js';
import { readValue, valueInputs } from './value/value-inputs.js';

type Id = string | number;

/**
 * Uploads files, and keeps their ids in hidden inputs for the enclosing form to post. Around a file input and with no
 * `url`, it keeps the files in that input instead, and the form posts them.
 *
 * @tag cms-upload-field
 * @attr {string} name - The field's name. Ids are posted as `<name>[Files][]`.
 * @attr {string} url - Where each file is posted.
 * @attr {string} tus-url - Where resumable uploads are created, instead of `url`.
 * @attr {string} browse-url - The `src` of a file browser from which existing files can be chosen.
 * @attr {string} conflict - For a name that is taken: `ask`, `rename`, `overwrite`, `existing` or `exception`.
 * @attr {boolean} required - The form is not valid without a file.
 * @attr {boolean} reorderable - Lets files in Silverstripe's markup be moved, as all others can be.
 * @attr {boolean} multiple - Allows more than one file.
 * @attr {string} accept - Allowed extensions, MIME types and categories.
 * @attr {number} max-files - How many files a `multiple` field may hold.
 * @attr {number} max-file-size - The size limit of one file, in bytes.
 * @attr {string} folder - Sent with each file, as `ParentID`.
 * @attr {string} upload-name - The multipart name of the file, instead of `Upload`.
 * @attr {string} value-name - The name under which ids are posted, instead of `<name>[Files][]`.
 * @attr {string} label - The spoken name, where the page has no `label` element for the field.
 * @attr {boolean} disabled - Nothing can be changed, and nothing is posted.
 * @attr {boolean} readonly - Nothing can be changed, but the ids are posted.
 * @slot - Hidden inputs for the attached files, a server's upload markup, or the page's own file input.
 * @csspart dropzone - The box to click or drop on.
 * @csspart file - One file in the list.
 * @fires cms.upload-adding
 * @fires cms.upload-added
 * @fires cms.upload-progress
 * @fires cms.upload-finished
 * @fires cms.upload-failed
 * @fires cms.upload-cancelled
 * @fires cms.upload-removed
 * @fires {Event} change - The ids have changed.
 */
export class CmsUploadField extends CmsFormControl implements CustomField, UploadField {
  static override styles = styles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...settingAttributes];
  }

  /** Checks of the page's own, run on each file before it is sent. */
  validators: FileValidator[] = (this as Partial<UploadField>).validators ?? [];
  /** Reads the answer of a back end that describes a stored file in its own way. */
  declare mapResponse?: ResponseMapper;

  private readonly markup = new ChildrenController(this, () => this.sync(), {
    childList: true,
    subtree: true,
    attributeFilter: ['value', 'name', 'disabled', 'multiple', 'accept'],
  });
  private readonly list = new UploadList(this, (change) => {
    this.markup.ignoring(change);
    this.validate();
  });
  private readonly picker = new FilePicker(this, (picked) => this.take(picked));
  private readonly controller: LazyPart<UploadController> = new LazyPart(this, async () => {
    const controller = new (await import('./upload-controller.js')).UploadController(
      this,
      this.list,
      this.picker,
    );
    controller.keeper.add(this.early.splice(0));
    return controller;
  });
  /** What was picked before the code that sends it had loaded. */
  private readonly early: Picked[] = [];
  private defaultFiles?: StoredFile[];
  private lastName = '';

  constructor() {
    super();
    outliveSwaps(this, () => (this.uploading ? { move: (successor) => this.replaceLikeIn(successor) } : {}));
  }

  /** The field's name in events. */
  get name(): string {
    return readFieldSettings(this).name;
  }

  set name(name: string) {
    const input = fileInputOf(this);
    const isNamedByInput = input?.name && input.name === this.name && !this.hasAttribute('name');
    (isNamedByInput ? input : this).setAttribute('name', name);
    this.followSettings();
  }

  /** @internal */
  get leavesValueToInput(): boolean {
    return readFieldSettings(this).postsWithForm;
  }

  /** Tells serializers that know form-associated elements, as jQuery 4.1 does, to skip the element itself. */
  get type(): 'file' {
    return 'file';
  }

  /** The inputs that hold the value. Through these, serializing the field alone works too. */
  get elements(): HTMLInputElement[] {
    return valueInputs(this, readFieldSettings(this).valueName);
  }

  /** The id, or empty; in a `multiple` field, the list of ids. Setting it fires no `change`. */
  get value(): string | string[] {
    const ids = this.files.map(({ id }) => String(id));
    return readFieldSettings(this).multiple ? ids : (ids[0] ?? '');
  }

  set value(value: Id | Id[] | null) {
    this.replaceFiles([value ?? []].flat().map((id) => ({ id })));
  }

  /** The attached files, as the server described them. */
  get files(): StoredFile[] {
    return readValue(this, readFieldSettings(this));
  }

  /** Whether any file is being sent or waits its turn. */
  get uploading(): boolean {
    return this.early.length > 0 || this.list.items.some(isPending);
  }

  /** Whether leaving the screen would cut off an upload that no edit form is guarding. */
  get hasUnsavedWork(): boolean {
    return this.uploading && !this.closest('cms-container .cms-edit-form');
  }

  /** What brings the field back to its present state, names and thumbnails included. For restoring unsaved work. */
  get restorableState(): string {
    return JSON.stringify(this.files);
  }

  set restorableState(state: string) {
    this.replaceFiles(JSON.parse(state));
  }

  /** Uploads files as if the editor had picked them. */
  addFiles(files: Iterable<File>): void {
    this.take([...files]);
  }

  /** Goes to the file input. */
  override focus(options?: FocusOptions): void {
    fileInputOf(this)?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    (['name', 'value'] as const).forEach((property) => this.unshadow(property));
    this.obey('cms.upload-set', (command) => this.setIfNamed(command));
    const signal = this.whileConnected;
    window.addEventListener('submit', (event) => this.holdBack(event), { capture: true, signal });
    window.addEventListener('beforeunload', (event) => this.hasUnsavedWork && event.preventDefault(), {
      signal,
    });
    document.addEventListener('paste', (event) => this.controller.value?.onPaste(event), { signal });
    this.addEventListener('click', (event) => this.pickForLabel(event), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A field that is only being moved is back by then, and its uploads go on.
    queueMicrotask(() => this.isConnected || this.controller.value?.queue.interrupt());
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.followSettings();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.followSettings();
  }

  /** @internal */
  formResetCallback(): void {
    this.early.length = 0;
    this.controller.value?.keeper.remove(
      this.list.items.filter(({ status }) => status !== 'stored' && status !== 'held'),
    );
    this.list.setFiles(this.defaultFiles ?? this.files);
  }

  /** At once, even in a detached clone: old code renames or disables a field and serializes in the same breath. */
  private followSettings(): void {
    if (this.markup.complete) this.sync();
    else this.readInputs();
  }

  private sync(): void {
    this.markup.ignoring(() => this.picker.syncInput([...this.labels]));
    this.readInputs();
    this.defaultFiles ??= this.list.files;
  }

  /** A page that renumbers a row knows `name`, but not `value-name`. */
  private readInputs(): void {
    const [from, to, valueName] = [this.lastName, this.name, this.getAttribute('value-name')];
    this.lastName = to;
    const renumbered = valueName && from && from !== to ? renumber(valueName, from, to) : valueName;
    if (renumbered !== valueName) this.setAttribute('value-name', renumbered!);
    this.list.readInputs();
  }

  private replaceFiles(files: StoredFile[]): void {
    if (this.leavesValueToInput) return this.emptyInput(files);
    const distinct = new Map(files.filter((file) => file?.id).map((file) => [String(file.id), file]));
    this.list.readInputs();
    this.defaultFiles ??= this.list.files;
    this.list.setFiles([...distinct.values()].slice(0, readFieldSettings(this).multiple ? undefined : 1));
  }

  /** As with the input itself, a script can take the files out, but cannot name any. */
  private emptyInput(wanted: StoredFile[]): void {
    if (wanted.some((file) => file?.id)) return warn(this, 'with no url, it cannot hold stored files.');
    fileInputOf(this)!.value = '';
    this.requestUpdate();
  }

  private setIfNamed(command: CmsEventMap['cms.upload-set'] | null): void {
    const given = Array.isArray(command?.files) ? command.files : undefined;
    const files = given?.map((file) => (typeof file === 'object' ? file : { id: file }));
    if (!command?.name || !files?.every((file) => file?.id)) {
      return warn(
        this,
        'cms.upload-set needs {name, files}, with a list of ids or of objects that have one.',
      );
    }
    if (command.name !== this.name) return;
    this.replaceFiles(files);
    this.list.commit();
  }

  /** So that its uploads go on. */
  private replaceLikeIn(form: HTMLFormElement): void {
    const like = customFieldsOf(form).find(({ name }) => name === this.name);
    if (like !== this) like?.replaceWith(this);
  }

  /** Saving now would leave out the files that are on their way. */
  private holdBack(submission: Event): void {
    if (submission.target !== (fileInputOf(this)?.form ?? this.form) || !this.uploading) return;
    submission.preventDefault();
    submission.stopImmediatePropagation();
    notify(t('uploadStillRunning'), 'warning');
  }

  private pickForLabel(click: Event): void {
    if (click.composedPath()[0] === this) fileInputOf(this)?.click();
  }

  private take(picked: Picked[]): void {
    if (!acceptsFiles(readFieldSettings(this))) return;
    if (this.controller.value) return this.controller.value.keeper.add(picked);
    this.early.push(...picked);
    void this.controller.load();
  }

  /** Small files end many times a frame. */
  protected override async scheduleUpdate(): Promise<void> {
    if (this.hasUpdated && this.uploading) await new Promise(requestAnimationFrame);
    super.scheduleUpdate();
  }

  protected override describeValidity(): { missing?: string; anchor?: HTMLElement } {
    const { required, postsWithForm } = readFieldSettings(this);
    const isMissing = required && !postsWithForm && !this.list.files.length;
    return { missing: isMissing ? t('uploadRequired') : undefined, anchor: fileInputOf(this) ?? undefined };
  }

  protected override render(): TemplateResult | undefined {
    // The page's own input works without the controller, so it stays in sight until that is there.
    if (this.leavesValueToInput && !this.controller.value)
      return html`<div class="loading plain"><slot></slot></div>`;
    return this.controller.render(html`<div class="loading"><slot></slot></div>`);
  }
}
