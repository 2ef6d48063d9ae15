import { safely } from '../dom/safely.js';
import type { CmsEventName, DetailOf, NoticeType } from './event-map.js';
import { registerName } from './names.js';

export type CmsHandler<Name extends string> = (
  event: CustomEvent<DetailOf<Name>>,
  detail: DetailOf<Name>,
) => void;

export function createEvent(name: string, detail: unknown): CustomEvent<unknown> {
  registerName(name);
  // What has happened cannot be called off.
  const cancelable = !/^cms\.(.*ed|upload-progress|signed-in)$/.test(name);
  return new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable });
}

/** Dispatches on `target`. Returns false if a listener cancelled the event. */
export function emitOn<Name extends string>(
  target: EventTarget,
  name: Name,
  detail?: DetailOf<Name>,
): boolean {
  return safely(target).dispatchEvent(createEvent(name, detail));
}

/** Dispatches on `document`. Returns false if a listener cancelled the event. */
export function emit<Name extends string>(name: Name, detail?: DetailOf<Name>): boolean {
  return emitOn(document, name, detail);
}

/** Listens on `document` until the returned function is called, or `signal` aborts. */
export function on<Name extends string>(
  name: Name,
  handler: CmsHandler<Name>,
  options?: { signal?: AbortSignal },
): () => void {
  registerName(name);
  const listener = (event: Event): void => {
    const cmsEvent = event as CustomEvent<DetailOf<Name>>;
    handler(cmsEvent, cmsEvent.detail);
  };
  document.addEventListener(name, listener, options);
  return () => document.removeEventListener(name, listener);
}

/** Acts on a command after the page's own listeners, whenever they were added, unless one of them cancels it. */
export function obey<Name extends CmsEventName>(
  name: Name,
  act: (detail: DetailOf<Name>) => void,
  signal?: AbortSignal,
): void {
  let stop: (() => void) | undefined;
  const goLast = (): void => {
    stop?.();
    stop = on(name, (event, detail) => event.defaultPrevented || act(detail), { signal });
  };
  window.addEventListener(name, goLast, { capture: true, signal });
}

export function notify(text: string, type: NoticeType): void {
  emit('cms.notify', { text, type });
}
