import { all } from '../dom/query.js';
import { webUrl } from '../dom/urls.js';
import { emit } from '../events/bus.js';
import { singleton } from '../singleton.js';
import { addStylesheet, addStyleText, preloadScript, runScriptFile, runScriptText } from './inject.js';

/** A file's URL, a uniqueness id, or a pattern for either. */
export type RequirementName = string | RegExp;

interface Requirement {
  /** The file's identity, or the id. */
  key: string;
  /** Scripts run one after another; styles need not wait. */
  isScript: boolean;
  /** Starts fetching ahead of its turn. May return the way to tidy up. */
  prepare?(): (() => void) | void;
  include(): Promise<void> | void;
  /** Whether it is on the page. Asked after a failure too: a script that threw has still had its one run. */
  isPresent(): boolean;
}

/** A file's URL without `m`, the stamp that changes with each deployment. */
function identityOf(url: string): string {
  const parsed = webUrl(url);
  if (!parsed) return url;
  parsed.searchParams.delete('m');
  return parsed.origin + parsed.pathname + parsed.search;
}

const matches = (name: RequirementName, key: string): boolean =>
  typeof name === 'string' ? name === key || identityOf(name) === key : key.search(name) >= 0;

function checked(url: string): string {
  const parsed = webUrl(url);
  if (!parsed) throw new Error('It is not an http(s) URL.');
  return parsed.href;
}

/**
 * Includes scripts and styles once each, in the order asked. Each call resolves with whether the thing is now on
 * the page and sound; a failure is also reported by `cms.requirement-failed`, and holds up nothing else.
 */
export class RequirementRegistry {
  private readonly outcomes = new Map<string, Promise<boolean>>();
  private readonly notStarted = new Set<Requirement>();
  private readonly heldBack = new Map<string, Requirement>();
  private readonly failures = new Map<string, number>();
  private readonly ranTexts = new Set<string>();
  private readonly sheets = new Map<string, CSSStyleSheet>();
  private blocked: RequirementName[] = [];
  private lastScript: Promise<unknown> = Promise.resolve();
  private anonymous = 0;

  javascript(url: string): Promise<boolean> {
    const key = identityOf(url);
    // WebKit answers with a failed preload for as long as the page lasts, so a later attempt needs an address of its own.
    const address = (): string => {
      const [parsed, failures] = [new URL(checked(url)), this.failures.get(key)];
      if (failures) parsed.searchParams.append('m', String(failures));
      return parsed.href;
    };
    return this.require({
      key,
      isScript: true,
      prepare: () => (webUrl(url) ? preloadScript(address()) : undefined),
      include: () => runScriptFile(address()),
      isPresent: () =>
        all<HTMLScriptElement>(document, 'script[src]').some(({ src }) => identityOf(src) === key),
    });
  }

  css(url: string, media?: string): Promise<boolean> {
    const key = identityOf(url);
    return this.require({
      key,
      isScript: false,
      include: () => addStylesheet(checked(url), media),
      isPresent: () => this.links().some(({ href }) => identityOf(href) === key),
    });
  }

  /** Without an id, it runs each time. */
  customScript(code: string, id?: string): Promise<boolean> {
    return this.scriptText(id, () => code);
  }

  customCSS(css: string, id?: string): Promise<boolean> {
    const key = id ?? css;
    return this.require({
      key,
      isScript: false,
      include: () => void this.sheets.set(key, addStyleText(css)),
      isPresent: () => this.sheets.has(key),
    });
  }

  /** Holds back what has not run yet, whether it is asked for before or after. Styles are switched off. */
  block(name: RequirementName): void {
    this.blocked.push(name);
    this.switchSheets(name);
  }

  /** Lifts a block, and includes what it held back. */
  async unblock(name: RequirementName): Promise<void> {
    const identity = (each: RequirementName): string =>
      typeof each === 'string' ? identityOf(each) : String(each);
    this.blocked = this.blocked.filter((other) => identity(other) !== identity(name));
    this.switchSheets(name);
    const released = [...this.heldBack.values()].filter(({ key }) => !this.isBlocked(key));
    await Promise.all(released.map((requirement) => this.require(requirement)));
  }

  /** Withdraws what has been asked for but not included yet: all of it, or what `name` matches. Blocks stay. */
  clear(name: RequirementName = /^/): void {
    for (const key of this.heldBack.keys()) if (matches(name, key)) this.heldBack.delete(key);
    for (const requirement of this.notStarted) {
      if (!matches(name, requirement.key)) continue;
      this.notStarted.delete(requirement);
      this.outcomes.delete(requirement.key);
    }
  }

  /** Runs the code that `source` gives, in its turn among the scripts. */
  scriptText(
    id: string | undefined,
    source: () => Promise<string> | string,
    prepare?: () => void,
  ): Promise<boolean> {
    const key = id ?? `inline script ${++this.anonymous}`;
    const include = async (): Promise<void> => {
      const code = await source();
      if (id) this.ranTexts.add(id);
      await runScriptText(code);
    };
    return this.require({ key, isScript: true, prepare, include, isPresent: () => this.ranTexts.has(key) });
  }

  private links(): HTMLLinkElement[] {
    return all<HTMLLinkElement>(document, 'link[rel~=stylesheet]');
  }

  private isBlocked(key: string): boolean {
    return this.blocked.some((name) => matches(name, key));
  }

  private switchSheets(name: RequirementName): void {
    const linked = this.links().map((link) => [identityOf(link.href), link.sheet] as const);
    for (const [key, sheet] of [...this.sheets, ...linked]) {
      if (sheet && matches(name, key)) sheet.disabled = this.isBlocked(key);
    }
  }

  private require(requirement: Requirement): Promise<boolean> {
    const { key } = requirement;
    if (this.outcomes.has(key)) return this.outcomes.get(key)!;
    if (requirement.isPresent()) return Promise.resolve(!this.isBlocked(key));
    this.heldBack.delete(key);
    this.notStarted.add(requirement);
    const outcome = this.includeInTurn(requirement, requirement.isScript ? this.lastScript : undefined);
    if (requirement.isScript) this.lastScript = outcome;
    this.outcomes.set(key, outcome);
    void outcome.then(() => this.outcomes.get(key) === outcome && this.outcomes.delete(key));
    return outcome;
  }

  private async includeInTurn(requirement: Requirement, turn?: Promise<unknown>): Promise<boolean> {
    const { key } = requirement;
    // The caller may yet block or clear it in the same breath.
    await undefined;
    const tidy =
      this.notStarted.has(requirement) && !this.isBlocked(key) ? requirement.prepare?.() : undefined;
    try {
      await turn;
      if (!this.notStarted.delete(requirement)) return false;
      if (this.isBlocked(key)) {
        this.heldBack.set(key, requirement);
        this.outcomes.delete(key);
        return false;
      }
      await requirement.include();
      this.switchSheets(key);
      return true;
    } catch (error) {
      const { message } = error as Error;
      this.failures.set(key, (this.failures.get(key) ?? 0) + 1);
      console.error(`cms-elements: ${key} failed. ${message}`);
      emit('cms.requirement-failed', { url: key, message });
      return false;
    } finally {
      tidy?.();
    }
  }
}

export const registry = singleton('requirements', () => new RequirementRegistry());
