import type { ReactiveController } from 'lit';
import type { CmsElement } from '../../../src/element/cms-element.js';
import { obey } from '../../../src/events/bus.js';
import { needsSignIn } from '../../../src/protocol/refusals.js';
import { RequestError } from '../../../src/requests/errors.js';
import type { CmsResponse, SendInit } from '../../../src/requests/types.js';
import { includeFrom } from '../../../src/requirements/includes.js';
import { fragmentsOfLink, panelLinkOf } from './panel-links.js';
import { fragmentsToAsk, panelRequest } from './regions.js';
import { selectors } from '../markup.js';

/** Long enough for a press to become a click. */
const lifetime = 3000;

/** Fetches a link's panel ahead of the click. */
export class Prefetcher implements ReactiveController {
  private early?: { key: string; startedAt: number; response: Promise<CmsResponse> };

  constructor(
    private readonly host: CmsElement & { prefetch: boolean; dirty: boolean },
    private readonly send: SendInit,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    const signal = this.host.whileConnected;
    this.host.addEventListener('pointerdown', (event) => this.onPress(event), { signal });
    obey('cms.flush', () => (this.early = undefined), signal);
  }

  /** The answer, if this is the panel that was just asked for. */
  async take(url: string, fragments: string[]): Promise<CmsResponse | undefined> {
    const { early } = this;
    this.early = undefined;
    if (early?.key !== `${fragments} ${url}` || performance.now() - early.startedAt > lifetime)
      return undefined;
    try {
      const response = await early.response;
      await includeFrom(response);
      return response;
    } catch (error) {
      // A request in the background could not ask the editor to sign in.
      if (error instanceof RequestError && !(error.response && needsSignIn(error.response))) throw error;
      return undefined;
    }
  }

  /** Not for a finger, which may be starting to scroll, nor when the editor is going to be asked first. */
  private onPress(event: PointerEvent): void {
    const { host } = this;
    const link = host.prefetch && event.pointerType === 'mouse' && panelLinkOf(event);
    if (!link || link.matches(selectors.actingLink) || host.dirty) return;
    const fragments = fragmentsToAsk(host, fragmentsOfLink(link));
    const response = this.send({ ...panelRequest(link.href, fragments), background: true, newestOf: this });
    // Whoever takes the answer deals with a failure.
    response.catch(() => {});
    this.early = { key: `${fragments} ${link.href}`, startedAt: performance.now(), response };
  }
}
