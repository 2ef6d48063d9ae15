import type { ReactiveController } from 'lit';
import { activeElementNear } from '../../../src/dom/query.js';
import { safely } from '../../../src/dom/safely.js';
import { notify, on } from '../../../src/events/bus.js';
import { t } from '../../../src/translations/translate.js';
import type { PreviewPanel } from '../types.js';
import { enterField } from './form/caret.js';
import { faceOf, labelFor, labelsFor } from './form/fields.js';
import { reveal } from './form/reveal.js';
import { MatchedPage } from './matched-page.js';
import { Overlay, type Outline, type Question } from './overlay.js';
import { boxAround, boxOf, hasRoom, scrollToAny } from './places.js';
import { followPointer, type Pointed } from './pointing.js';
import type { Claim, Field, Part, Scene } from './types.js';

const isUnsure = ({ claims }: Part): boolean => claims.length > 1;

/** Joins the page in the frame to the form, in both directions. */
export class ClickToEdit implements ReactiveController {
  readonly overlay = new Overlay();
  /** Whether the page shows input that the server has not seen. */
  isShowingInput = false;
  private scene?: Scene;
  private matched?: MatchedPage;
  private listening?: AbortController;
  private hovered?: Pointed;
  private focused?: Field;
  private asked?: Part;

  constructor(private readonly host: PreviewPanel) {
    host.addController(this);
  }

  hostConnected(): void {
    const signal = this.host.whileConnected;
    const [showInput, followFocus] = [() => this.showInput(), () => this.followFocus(true)];
    document.addEventListener('input', () => scrollToAny(this.showInput()), { signal });
    document.addEventListener('change', showInput, { signal });
    window.addEventListener('pagehide', () => this.matched?.rememberShown(), { signal });
    on('cms.form-check', showInput, { signal });
    document.addEventListener('reset', () => setTimeout(showInput), { signal });
    document.addEventListener('focusin', followFocus, { signal });
    // The window's `blur` is the only sign that an editor in a frame has the focus.
    for (const type of ['focusout', 'blur'])
      window.addEventListener(type, () => setTimeout(followFocus), { signal });
  }

  hostDisconnected(): void {
    this.follow(undefined);
  }

  follow(scene: Scene | undefined): void {
    this.scene = scene;
    if (!scene || !this.matched?.isOf(scene)) {
      this.listening?.abort();
      this.matched?.stop();
      this.hovered = this.asked = undefined;
      this.matched = scene && new MatchedPage(scene);
      if (scene) this.listenTo(scene.page);
    }
    this.showInput();
  }

  private listenTo(page: Document): void {
    this.listening = new AbortController();
    const hover = (pointed?: Pointed): void => {
      if (pointed?.part === this.hovered?.part && pointed?.isInControl === this.hovered?.isInControl) return;
      this.hovered = pointed;
      this.draw();
    };
    const parts = (renews: boolean): Part[] => {
      if (renews) this.showInput();
      return this.parts;
    };
    followPointer(
      page,
      { parts, hover, pick: this.pick.bind(this), moved: () => this.draw() },
      this.listening.signal,
    );
  }

  /** None once the form has gone, while the next record's page is on its way. */
  private get parts(): Part[] {
    return this.scene && safely(this.scene.form).isConnected ? this.matched!.parts : [];
  }

  private partsOf(wanted?: Field): Part[] {
    return this.parts.filter(({ claims }) => claims.some(({ field }) => field === wanted));
  }

  /** Returns the parts that this has changed. */
  private showInput(): Part[] {
    const { scene, matched, host } = this;
    if (scene && safely(scene.form).isConnected && matched!.renew(scene.form)) this.followFocus(false);
    const isAllowed = (name: string, value: string): boolean =>
      host.emitCmsEvent('cms.preview-typing', { name, value });
    const changed = scene?.isDraft ? matched!.echo.show(this.parts, isAllowed) : [];
    const isShowingInput = Boolean(matched?.echo.isShowing);
    if (isShowingInput !== this.isShowingInput) host.requestUpdate();
    this.isShowingInput = isShowingInput;
    this.draw();
    return changed;
  }

  private followFocus(scrolls: boolean): void {
    const active = activeElementNear(this.host);
    const fields = new Set(this.parts.flatMap(({ claims }) => claims.map(({ field }) => field)));
    const focused = [...fields].find((field) => faceOf(field).contains(active));
    if (scrolls && focused !== this.focused) scrollToAny(this.partsOf(focused));
    this.focused = focused;
    this.draw();
  }

  private pick(part: Part, asksAgain: boolean): void {
    if (asksAgain && part.rivals) part.claims = part.rivals;
    if (isUnsure(part)) this.asked = part;
    else void this.edit(part, part.claims[0]!);
    this.draw();
  }

  private async edit({ element }: Part, claim: Claim): Promise<void> {
    const { host } = this;
    const { field } = claim;
    const [detail, label] = [{ name: field.name, element }, labelFor(this.scene!.form, field)];
    if (!host.emitCmsEvent('cms.field-revealing', detail)) return;
    if (host.mode === 'preview') host.mode = 'split';
    host.renderNow();
    if (!(await reveal(faceOf(field)))) return notify(t('previewFieldHidden', { label }), 'info');
    // The editor is looking at the part already.
    this.focused = field;
    enterField(claim);
    host.emitCmsEvent('cms.field-revealed', detail);
  }

  private questionAbout(part: Part, form: HTMLFormElement): Question {
    const { claims } = part;
    const answer = (index?: number): void => {
      if (this.asked !== part) return;
      this.asked = undefined;
      if (index !== undefined) this.matched!.settle(part, claims[index]!);
      this.showInput();
      if (index !== undefined) void this.edit(part, claims[index]!);
    };
    const back = (): void => {
      answer();
      part.element.ownerDocument.defaultView?.focus();
    };
    return { box: boxOf(part), labels: labelsFor(form, claims), answer, back };
  }

  /** The lines of one text share an outline. */
  private focusOutlines(): Outline[] {
    const outlines = this.partsOf(this.focused)
      .map((part) => ({ box: boxOf(part), isUnsure: isUnsure(part), isLine: Boolean(part.claims[0]!.line) }))
      .filter(({ box }) => hasRoom(box));
    const lines = outlines.filter(({ isLine }) => isLine);
    return lines[0] ? [{ ...lines[0], box: boxAround(lines.map(({ box }) => box)) }] : outlines;
  }

  private pointedOutline({ part, isInControl }: Pointed, form: HTMLFormElement): Outline {
    const names = labelsFor(form, part.claims).join(' / ');
    const label = isInControl ? t('previewAltClick', { label: names }) : names;
    return { box: boxOf(part), label, isUnsure: isUnsure(part) };
  }

  private draw(): void {
    const { asked, parts } = this;
    const form = this.scene?.form;
    if (!form || !parts.length) return this.overlay.draw([]);
    if (asked)
      return this.overlay.draw([{ box: boxOf(asked), isUnsure: true }], this.questionAbout(asked, form));
    const pointed =
      this.hovered && parts.includes(this.hovered.part) ? [this.pointedOutline(this.hovered, form)] : [];
    this.overlay.draw([...this.focusOutlines(), ...pointed]);
  }
}
