// Repairs a page's broken wrapper of `addEventListener`, such as events-polyfill. Lit and Squire call the method
// themselves, so no function of the kit's could stand in for it.

type Listener = EventListenerOrEventListenerObject | null;
type Options = AddEventListenerOptions | boolean | undefined;

/** Tries the three things that the kit needs and such wrappers get wrong. */
export function listenersWork(): boolean {
  const target = new EventTarget();
  const listening = new AbortController();
  const callers: unknown[] = [];
  const listener = {
    handleEvent(): void {
      callers.push(this);
    },
  };
  // Lit passes the handler itself as the options.
  const options = Object.assign(() => {}, { signal: listening.signal });
  try {
    target.addEventListener('cms-probe', listener, options);
  } catch {
    return false;
  }
  target.dispatchEvent(new Event('cms-probe'));
  listening.abort();
  target.dispatchEvent(new Event('cms-probe'));
  return callers.length === 1 && callers[0] === listener;
}

const standIns = new WeakMap<EventListenerObject, EventListener>();

/** Always the same function for one object, so that it can be removed, and is not added twice. */
function asFunction(listener: Listener): Listener {
  if (typeof listener !== 'object' || !listener) return listener;
  if (!standIns.has(listener)) standIns.set(listener, (event) => listener.handleEvent(event));
  return standIns.get(listener)!;
}

function asPlainOptions(options: Options): Options {
  if (typeof options !== 'function') return options;
  const { capture, once, passive, signal } = options as AddEventListenerOptions;
  return { capture, once, passive, signal };
}

/** Every call still goes through the page's wrapper, in a form that it understands. */
export function repairListeners(): void {
  const { prototype } = EventTarget;
  const { addEventListener: add, removeEventListener: remove } = prototype;

  prototype.addEventListener = function (type, listener, options): void {
    const plainListener = asFunction(listener);
    const plainOptions = asPlainOptions(options);
    const signal = (plainOptions as AddEventListenerOptions | undefined)?.signal;
    if (signal?.aborted) return;
    // An object that was added before the repair has no stand-in, and would be called twice.
    if (plainListener !== listener) remove.call(this, type, listener, plainOptions);
    add.call(this, type, plainListener, plainOptions);
    if (signal) add.call(signal, 'abort', () => remove.call(this, type, plainListener, plainOptions));
  };

  prototype.removeEventListener = function (type, listener, options): void {
    const plainListener = asFunction(listener);
    const plainOptions = asPlainOptions(options);
    remove.call(this, type, plainListener, plainOptions);
    if (plainListener !== listener) remove.call(this, type, listener, plainOptions);
  };
}
