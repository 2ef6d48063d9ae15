import type { Context } from 'hono';

type Hook = (...args: never[]) => unknown;
type HookMap<Hooks> = Record<keyof Hooks, Hook>;
type Template = (props: never) => unknown;

/** What an extension has beside its hooks. */
export interface ExtensionParts<Owner> {
  name: string;
  /** Set when it is added. */
  owner?: Owner;
  /** Become the owner's. */
  methods?: Record<string, Hook>;
  /** By name: what `runAction` runs. */
  actions?: Record<string, (c: Context, ...args: never[]) => unknown>;
  /** By name: gets the template so far, and gives the one to use. */
  templates?: Record<string, (inner: never) => Template>;
}

export type Extension<Hooks, Owner = unknown> = ExtensionParts<Owner> & Partial<Hooks>;

/** Something that others can add to. `Hooks` gives the arguments and result of each hook by its name. */
export class Extensible<Hooks extends HookMap<Hooks>, Parts = object> {
  private readonly extensions = new Map<string, Extension<Hooks, this> & Parts>();
  private readonly once = { before: new Map<keyof Hooks, Hook[]>(), after: new Map<keyof Hooks, Hook[]>() };

  /** Gives the owner, typed with the extension's methods. */
  addExtension<Methods extends Record<string, Hook> = Record<never, Hook>>(
    extension: Extension<Hooks, this> & Parts & { methods?: Methods },
  ): this & Methods {
    const { name, methods } = extension;
    if (!name) throw new TypeError('An extension needs a name.');
    if (this.extensions.has(name)) throw new Error(`There is an extension called "${name}" already.`);
    if (extension.owner) throw new Error(`The extension "${name}" has an owner already. Make one for each.`);
    const taken = Object.keys(methods ?? {}).find((method) => method in this);
    if (taken) throw new Error(`The extension "${name}" cannot add "${taken}", which its owner has already.`);
    extension.owner = this;
    this.extensions.set(name, extension);
    return Object.assign(this, methods);
  }

  hasExtension(name: string): boolean {
    return this.extensions.has(name);
  }

  /** In the order in which they were added. */
  getExtensionInstances(): (Extension<Hooks, this> & Parts)[] {
    return [...this.extensions.values()];
  }

  /** Runs before the extensions, at the hook's next call only. */
  beforeExtending<Name extends keyof Hooks>(hook: Name, callback: Hooks[Name]): void {
    this.once.before.set(hook, [...(this.once.before.get(hook) ?? []), callback]);
  }

  /** Runs after the extensions, at the hook's next call only. */
  afterExtending<Name extends keyof Hooks>(hook: Name, callback: Hooks[Name]): void {
    this.once.after.set(hook, [...(this.once.after.get(hook) ?? []), callback]);
  }

  /** Calls each extension's hook in turn. Resolves with their results, apart from null and undefined. */
  async extend<Name extends keyof Hooks>(
    hook: Name,
    ...args: Parameters<Hooks[Name]>
  ): Promise<NonNullable<Awaited<ReturnType<Hooks[Name]>>>[]> {
    // Taken before the first await, so that no other request's call gets them.
    const [before, after] = [this.once.before, this.once.after].map((callbacks) => {
      const due = callbacks.get(hook) ?? [];
      callbacks.delete(hook);
      return due;
    });
    const own = this.getExtensionInstances().flatMap(
      (each) => ((each as Partial<Hooks>)[hook] as Hook | undefined)?.bind(each) ?? [],
    );
    const results = [];
    for (const callback of [...before!, ...own, ...after!])
      results.push(await callback(...(args as never[])));
    return results.filter((result) => result != null) as never;
  }

  /** Resolves with undefined if no extension has the action. The last one that has it wins. */
  async runAction(name: string, c: Context, ...args: unknown[]): Promise<{ result: unknown } | undefined> {
    const extension = this.getExtensionInstances().findLast(({ actions = {} }) =>
      Object.hasOwn(actions, name),
    );
    return extension && { result: await extension.actions![name]!.call(extension, c, ...(args as never[])) };
  }

  /** `own`, as the extensions have overridden it. The last is outermost. */
  template<Own extends Template>(name: string, own: Own): Own {
    return this.getExtensionInstances().reduce(
      (inner, { templates }) => (templates?.[name]?.(inner as never) as Own | undefined) ?? inner,
      own,
    );
  }
}
