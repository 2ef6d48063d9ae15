import { LitElement } from 'lit';
import { emitOn, obey, on, type CmsHandler } from '../events/bus.js';
import type { CmsEventName, DetailOf } from '../events/event-map.js';
import { hooks } from '../hooks.js';
import { onRedraw } from '../redraws.js';
import { enterPage, leavePage } from '../theme/surroundings.js';
import { repairPage } from '../repairs/index.js';

export type CmsEventHandlers = { [Name in CmsEventName]?: CmsHandler<Name> } & {
  [name: string]: ((event: never, detail: never) => void) | undefined;
};

/** The base class of every element of the kit, and of a module's own. */
export class CmsElement extends LitElement {
  private handlers: CmsEventHandlers = {};
  private readonly subscriptions: (() => void)[] = [];
  /** @internal Code that the element is waiting for. */
  arriving?: Promise<unknown>;
  private connection?: AbortController;

  /** Handlers by event name. They are bound to the element, and listen on `document` while it is connected. */
  declare cmsEvents: CmsEventHandlers & ThisType<this>;

  // Not written as an accessor, which TypeScript would not let a subclass override with a field.
  static {
    Object.defineProperty(this.prototype, 'cmsEvents', {
      configurable: true,
      get(this: CmsElement) {
        return this.handlers;
      },
      set(this: CmsElement, handlers: CmsEventHandlers) {
        this.handlers = handlers;
        if (this.connection) this.subscribe();
      },
    });
  }

  /** Dispatches on the element, bubbling and composed. Returns false if a listener cancelled the event. */
  emitCmsEvent<Name extends string>(name: Name, detail?: DetailOf<Name>): boolean {
    return emitOn(this, name, detail);
  }

  /** Aborts when the element is disconnected. Pass it to every listener that is added on connecting. */
  get whileConnected(): AbortSignal {
    return this.connection?.signal ?? AbortSignal.abort();
  }

  /** Renders pending changes at once, for a caller that has to measure or focus the result. */
  renderNow(): void {
    if (this.isConnected) this.performUpdate();
  }

  override connectedCallback(): void {
    repairPage();
    this.connection = new AbortController();
    this.unshadow('cmsEvents');
    super.connectedCallback();
    this.subscribe();
    onRedraw(() => this.requestUpdate(), this.whileConnected);
    enterPage(this);
    hooks.elements.forEach((hook) => hook(this));
  }

  override disconnectedCallback(): void {
    // With no reason given, each abort builds an exception and its stack, which adds up over a grid's menus.
    this.connection?.abort('disconnected');
    this.connection = undefined;
    this.unsubscribe();
    leavePage(this);
    super.disconnectedCallback();
  }

  protected override performUpdate(): void {
    repairPage();
    super.performUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    // An update may be what asks for the code.
    await super.getUpdateComplete();
    await this.arriving;
    return super.getUpdateComplete();
  }

  /** Follows a command until the element is disconnected, unless a listener has cancelled it. */
  protected obey<Name extends CmsEventName>(name: Name, act: (detail: DetailOf<Name>) => void): void {
    obey(name, act, this.whileConnected);
  }

  /** A class field, or a value set before the upgrade, hides the accessor of that name: hand it over. */
  protected unshadow(property: keyof this): void {
    if (!Object.hasOwn(this, property)) return;
    const value = this[property];
    delete this[property];
    this[property] = value;
  }

  private subscribe(): void {
    this.unsubscribe();
    for (const [name, handler] of Object.entries(this.cmsEvents ?? {})) {
      if (handler) this.subscriptions.push(on(name, (handler as CmsHandler<string>).bind(this)));
    }
  }

  private unsubscribe(): void {
    this.subscriptions.splice(0).forEach((stop) => stop());
  }
}
