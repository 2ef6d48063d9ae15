import { singleton } from './singleton.js';

const redraws = singleton('redraws', () => new EventTarget());

/** Has every element render again, because a text or a component that any of them may use has changed. */
export function redrawAll(): void {
  redraws.dispatchEvent(new Event('redraw'));
}

export function onRedraw(listener: () => void, signal: AbortSignal): void {
  redraws.addEventListener('redraw', listener, { signal });
}
