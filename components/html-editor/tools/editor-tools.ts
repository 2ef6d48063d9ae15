// The entry of the part of the editor that loads once an editor is on the page.
import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Part } from '../../../src/element/lazy-part.js';
import { notify } from '../../../src/events/bus.js';
import '../../../src/files/file-view.js';
import { RuleSet } from '../../../src/html/rule-set.js';
import { iconPaths } from '../../../src/theme/icons.js';
import { editorEnglish } from '../../../src/translations/english-editor.js';
import { addDefaults, t } from '../../../src/translations/translate.js';
import type { HtmlEditor, RichText } from '../types.js';
import { followClipboard } from './clipboard.js';
import { historyCommands, textCommands, type Command } from './commands.js';
import { configOf } from './config.js';
import { prepareHandOver } from './hand-over.js';
import { editLink } from './links.js';
import { editEmbed, editImage } from './media.js';
import { Session } from './session.js';
import { styles } from './styles.js';
import { roveIn, toolbarView } from './toolbar.js';
import { Uploads } from './uploads.js';

addDefaults(editorEnglish);

/** A config's `options`. */
interface Options {
  /** The names of the buttons to offer, if not all that the rules allow. */
  toolbar?: string[];
  /** The width that a new image gets at most. */
  imageWidth?: number;
}

/** The engine's own keys for formats. Tab has to leave the editor; Ctrl+] indents. */
const engineKeys = 'b i u d Shift-5 Shift-6 Shift-7 Shift-8 Shift-9'.split(' ');

export class EditorTools implements Part, ReactiveController {
  readonly styles = [styles];
  readonly uploads: Uploads;
  private session?: Session;
  private options: Options = {};
  private groups: Command[][] = [];

  constructor(private readonly host: HtmlEditor) {
    this.uploads = new Uploads(host);
    host.addController(this);
  }

  start(): RichText | undefined {
    const { host } = this;
    if (!host.textarea || !host.isConnected) return undefined;
    if (this.session && !this.session.listening.signal.aborted) return this.session;
    const config = configOf(host);
    const rules = new RuleSet(config);
    this.options = config.options ?? {};
    const session = (this.session = new Session(host, host.textarea, rules));
    this.groups = [...textCommands, this.dialogCommands(), historyCommands].map((group) =>
      group.filter(({ name, isAllowed }) => this.offers(name) && isAllowed(rules)),
    );
    followClipboard(
      session.surface,
      (files) => this.uploads.add(files, session.surface, this.imageWidth),
      session.listening.signal,
    );
    this.bindKeys(session);
    return session;
  }

  prepareHandOver(): ReturnType<typeof prepareHandOver> {
    return prepareHandOver(this.host);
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
      )}`;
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

  private dialogCommands(): Command[] {
    const { host } = this;
    const allowsLinks = (rules: RuleSet): boolean => rules.allows('a', 'href');
    return [
      {
        name: 'link',
        label: 'editorLink',
        key: 'k',
        path: 'm9.5 5.5 1-1a3.5 3.5 0 0 1 5 5l-1 1m-4 4-1 1a3.5 3.5 0 0 1-5-5l1-1M8 12l4-4',
        isAllowed: allowsLinks,
        run: (surface) => editLink(host, surface),
      },
      {
        name: 'unlink',
        label: 'editorUnlink',
        path: iconPaths.unlink,
        isAllowed: allowsLinks,
        run(surface) {
          const link = surface.closest('a');
          if (link) surface.select(link, false);
          surface.engine.removeLink();
        },
      },
      {
        name: 'image',
        label: 'editorImage',
        path: iconPaths.image,
        isAllowed: (rules) => rules.allows('img'),
        run: (surface) => editImage(host, surface, this.imageWidth),
      },
      {
        name: 'embed',
        label: 'editorEmbed',
        path: 'M3 4h14v12H3zm5.5 3.5 4 2.5-4 2.5z',
        isAllowed: (rules) => rules.allows('iframe'),
        run: (surface) => editEmbed(host, surface),
      },
    ];
  }

  private bindKeys(session: Session): void {
    const { surface } = session;
    const { root, engine } = surface;
    const { signal } = session.listening;
    const commands = this.groups.flat();
    const run = (name: string | undefined): unknown =>
      session.isLocked || commands.find((command) => command.name === name)?.run(surface);
    for (const key of ['Tab', 'Shift-Tab', ...engineKeys.flatMap((each) => [`Ctrl-${each}`, `Meta-${each}`])])
      engine.setKeyHandler(key, null);
    const onKey = (event: KeyboardEvent): void => {
      if (event.altKey && event.key === 'F10')
        this.host.shadowRoot!.querySelector<HTMLElement>('[role=toolbar] :is(select, button)')?.focus();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || !/^[biuk]$/.test(event.key))
        return;
      // Also for a format that is not offered, which the browser would apply by itself.
      event.preventDefault();
      run(commands.find(({ key }) => key === event.key)?.name);
    };
    root.addEventListener('keydown', onKey, { signal });
    root.addEventListener(
      'click',
      ({ target }) => target instanceof HTMLImageElement && surface.select(target),
      { signal },
    );
    root.addEventListener(
      'dblclick',
      ({ target }) => {
        const original = target instanceof HTMLImageElement ? surface.originals.of(target) : undefined;
        if (original) run(original.stored ? original.shortcode?.name : 'image');
      },
      { signal },
    );
  }
}
