import { Echo } from './echo.js';
import { fieldsOf, isText } from './form/fields.js';
import { matchPage } from './matching/match-page.js';
import type { Claim, Field, Part } from './types.js';

/** The parts of one loaded page, kept up to date while its scripts change it and the form is replaced. */
export class MatchedPage {
  readonly echo = new Echo();
  private found: Part[] = [];
  private fields: Field[] = [];
  private isStale = true;
  /** By a field's name and place, so that they outlast the form. */
  private readonly values = new Map<string, string[]>();
  /** The names that the editor has chosen for parts that could be several fields. */
  private readonly answers = new WeakMap<Node, string>();
  private readonly changes = new MutationObserver(() => (this.isStale = true));

  constructor(
    readonly page: Document,
    private form: HTMLFormElement,
    /** The unsaved input that the server made the page from, if it did. */
    readonly posted?: URLSearchParams,
  ) {
    this.changes.observe(page, { childList: true, subtree: true });
  }

  get parts(): Part[] {
    return this.found;
  }

  /** Matches anew if either side has changed. Returns whether it did. */
  renew(form: HTMLFormElement): boolean {
    if (!this.isStale && form === this.form && this.fields.every(({ element }) => element.isConnected))
      return false;
    this.echo.restoreAll();
    this.form = form;
    this.fields = fieldsOf(form);
    this.found = matchPage(this.page, this.fields, (field) => this.valuesOf(field));
    for (const part of this.found) {
      const chosen = part.claims.find(
        ({ field }) => field.name === this.answers.get(part.nodes[0] ?? part.element),
      );
      if (chosen) part.claims = [chosen];
    }
    this.isStale = false;
    return true;
  }

  settle(part: Part, claim: Claim): void {
    part.claims = [claim];
    this.answers.set(part.nodes[0] ?? part.element, claim.field.name);
  }

  stop(): void {
    this.changes.disconnect();
    this.echo.restoreAll();
  }

  /** A page shows what is saved. That is a field's default, unless a script has saved the form since it was made. */
  private valuesOf({ name, nth, element }: Field): string[] {
    if (!isText(element)) return [''];
    const key = `${nth} ${name}`;
    if (!this.values.has(key)) {
      const values = this.posted ? this.posted.getAll(name).slice(nth, nth + 1) : [element.defaultValue];
      this.values.set(key, [
        ...new Set([...values, element.value].map((each) => each.replace(/\r\n?/g, '\n'))),
      ]);
    }
    return this.values.get(key)!;
  }
}
