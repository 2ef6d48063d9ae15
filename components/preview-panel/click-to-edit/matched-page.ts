import { Echo } from './echo.js';
import { fieldsOf, isText } from './form/fields.js';
import { matchPage } from './matching/match-page.js';
import { idOf, recallAnswer, recallShown, rememberAnswer, rememberShown } from './memory.js';
import type { Claim, Field, Part, Scene } from './types.js';

const choose = (part: Part, claim: Claim): unknown =>
  Object.assign(part, { rivals: part.claims, claims: [claim] });

/** The parts of one loaded page, kept up to date while its scripts change it and the form is replaced. */
export class MatchedPage {
  readonly echo = new Echo();
  parts: Part[] = [];
  private form?: HTMLFormElement;
  private fields: Field[] = [];
  private isStale = true;
  /** By a field's id, so that they outlast the form. */
  private readonly values = new Map<string, string[]>();
  private readonly shownBefore;
  private readonly changes = new MutationObserver(() => (this.isStale = true));

  constructor(private readonly scene: Scene) {
    this.shownBefore = recallShown(scene.address);
    this.changes.observe(scene.page, { childList: true, subtree: true });
  }

  isOf({ page, posted }: Scene): boolean {
    return page === this.scene.page && posted === this.scene.posted;
  }

  /** Matches anew if either side has changed. Returns whether it did. */
  renew(form: HTMLFormElement): boolean {
    if (!this.isStale && form === this.form && this.fields.every(({ element }) => element.isConnected))
      return false;
    this.echo.restoreAll();
    this.form = form;
    this.fields = fieldsOf(form);
    this.parts = matchPage(this.scene, this.fields, (field) => this.valuesOf(field));
    for (const part of this.parts) {
      const answer = part.claims.length > 1 && recallAnswer(part);
      if (answer) choose(part, answer);
    }
    this.isStale = false;
    return true;
  }

  settle(part: Part, claim: Claim): void {
    rememberAnswer(part, claim);
    choose(part, claim);
  }

  rememberShown(): void {
    if (!this.scene.posted) rememberShown(this.scene.address, this.parts);
  }

  stop(): void {
    this.changes.disconnect();
    this.echo.restoreAll();
  }

  /** A page shows what is saved. That is a field's default, unless the form was refused, or saved by a script. */
  private valuesOf(field: Field): string[] {
    const { name, nth, element } = field;
    if (!isText(element)) return [''];
    const id = idOf(field);
    if (!this.values.has(id)) {
      const { posted } = this.scene;
      const likely = posted ? [posted.getAll(name)[nth]] : [element.defaultValue, this.shownBefore[id]];
      const values = [...likely, element.value].flatMap((each) => each?.replace(/\r\n?/g, '\n') ?? []);
      this.values.set(id, [...new Set(values)]);
    }
    return this.values.get(id)!;
  }
}
