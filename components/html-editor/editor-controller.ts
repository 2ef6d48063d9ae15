import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { outliveSwaps } from '../../src/element/hand-over.js';
import type { Part } from '../../src/element/lazy-part.js';
import { notify } from '../../src/events/bus.js';
import { RuleSet } from '../../src/html/rule-set.js';
import { t } from '../../src/translations/translate.js';
import { historyCommands, textCommands, type Command } from './commands/commands.js';
import { dialogCommands } from './commands/dialog-commands.js';
import { PictureSize } from './commands/picture-size.js';
import { roveIn, toolbarView } from './commands/toolbar.js';
import { configOf } from './config.js';
import { followClipboard } from './engine/clipboard.js';
import { Session } from './engine/session.js';
import { bindShortcuts } from './engine/shortcuts.js';
import { noteEditing } from './hand-over.js';
import { styles } from './styles.js';
import type { HtmlEditor, RichText } from './types.js';
import { Uploads } from './uploads/uploads.js';

/** A config's `options`. */
interface Options {
  /** The names of the buttons to offer, if not all that the rules allow. */
  toolbar?: string[];
  /** The width that a new image gets at most. */
  imageWidth?: number;
}

export class EditorController implements Part, ReactiveController {
  readonly styles = [styles];
  readonly uploads: Uploads;
  private session?: Session;
  private pictureSize?: PictureSize;
  private options: Options = {};
  private groups: Command[][] = [];

  constructor(private readonly host: HtmlEditor) {
    this.uploads = new Uploads(host);
    outliveSwaps(host, () => noteEditing(host, this.session?.surface.engine));
    host.addController(this);
  }

  start(): RichText | undefined {
    const { host } = this;
    if (!host.textarea || !host.isConnected) return undefined;
    if (this.session && !this.session.listening.signal.aborted) return this.session;
    const config = configOf(host);
    const rules = new RuleSet(config);
    this.options = config.options ?? {};
    this.session = new Session(host, host.textarea, rules);
    const session = this.session;
    this.groups = [...textCommands, dialogCommands(host, this.imageWidth), historyCommands].map((group) =>
      group.filter(({ name, isAllowed }) => this.offers(name) && isAllowed(rules)),
    );
    followClipboard(
      session.surface,
      (files) => this.uploads.add(files, session.surface, this.imageWidth),
      session.listening.signal,
    );
    bindShortcuts(host, session, this.groups.flat());
    this.pictureSize = new PictureSize(host, session);
    return session;
  }

  hostUpdated(): void {
    const bar = this.host.shadowRoot!.querySelector('[role=toolbar]');
    bar?.querySelector('cms-action-menu')?.renderNow();
    roveIn(bar);
  }

  render(): TemplateResult {
    const { session, groups } = this;
    if (!session || session.listening.signal.aborted) return html``;
    const { surface, isSource, isLocked, notice } = session;
    const [offers, act, toggleSource] = [
      (name: string) => this.offers(name),
      (change: () => unknown) => this.act(change),
      // A picture that arrives while the source is showing would have no place to go.
      () => (this.uploads.fields.size ? notify(t('uploadStillRunning'), 'warning') : session.toggleSource()),
    ];
    return html`${toolbarView({ surface, groups, isSource, isLocked, offers, act, toggleSource })}
      <div role="status">${notice ? html`<p class="notice">${notice}</p>` : nothing}</div>
      ${repeat(
        this.uploads.fields,
        (field) => field,
        (field) => field,
      )}
      ${this.pictureSize?.render()}`;
  }

  private get imageWidth(): number {
    return this.options.imageWidth ?? 600;
  }

  private offers(name: string): boolean {
    return this.options.toolbar?.includes(name) ?? true;
  }

  private act(change: () => unknown): void {
    this.session!.focus();
    change();
    this.host.requestUpdate();
  }
}
