/**
 * Runs as a page's first script, so it can use nothing from outside itself. It notes the page's faults, and what is
 * being held: listeners on `document` and `window`, observers and timers.
 */
export function watch() {
  const faults = [];
  const held = new Map();
  window.watched = { faults, held };

  // The browser reports this one as an error, and delivers the sizes in the next frame.
  addEventListener('error', ({ message }) => /ResizeObserver loop/.test(message) || faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(`${reason} ${reason?.stack}`));
  addEventListener('securitypolicyviolation', (event) =>
    faults.push(`${event.violatedDirective}: ${event.blockedURI} in ${event.sourceFile}`),
  );
  // The kit's own reports of what it has refused are warnings too.
  console.error = (...parts) => /^cms-elements:/.test(parts[0]) || faults.push(parts.join(' '));
  console.warn = () => {};

  // Lit marks its places with comments, on which some entwine builds throw.
  new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      const hasComment = (node) => document.createNodeIterator(node, NodeFilter.SHOW_COMMENT).nextNode();
      if ([...addedNodes].some(hasComment)) faults.push(`A comment in ${target.localName}`);
    }
  }).observe(document, { childList: true, subtree: true });

  function before(owner, method, note) {
    const original = owner[method];
    owner[method] = function (...given) {
      note.apply(this, given);
      return original.apply(this, given);
    };
  }

  const captures = (options) => Boolean(options?.capture ?? options === true);
  function drop(type, listener, options) {
    for (const key of held.keys()) {
      const isSame = key.target === (this ?? window) && key.type === type && key.listener === listener;
      if (isSame && key.capture === captures(options)) held.delete(key);
    }
  }
  // On the prototype, and so beneath any wrapper of the page's: it sees what reaches the browser.
  before(EventTarget.prototype, 'removeEventListener', drop);
  before(EventTarget.prototype, 'addEventListener', function (type, listener, options) {
    const target = this ?? window;
    if ((target !== window && target !== document) || options?.signal?.aborted) return;
    const key = { target, type, listener, capture: captures(options) };
    drop.call(target, type, listener, options);
    held.set(key, `listener for ${type}`);
    options?.signal?.addEventListener('abort', () => held.delete(key));
  });

  for (const { prototype, name } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const targets = new WeakMap();
    before(prototype, 'observe', function (target) {
      targets.set(this, (targets.get(this) ?? new Set()).add(target));
      held.set(this, name);
    });
    before(prototype, 'unobserve', function (target) {
      if (targets.get(this)?.delete(target) && !targets.get(this).size) held.delete(this);
    });
    before(prototype, 'disconnect', function () {
      targets.delete(this);
      held.delete(this);
    });
  }

  for (const kind of ['Timeout', 'Interval']) {
    const start = window[`set${kind}`];
    window[`set${kind}`] = (act, delay, ...given) => {
      const id = start(() => {
        if (kind === 'Timeout') held.delete(id);
        act(...given);
      }, delay);
      if (delay || kind === 'Interval') held.set(id, `timer of ${delay} ms`);
      return id;
    };
    before(window, `clear${kind}`, (id) => held.delete(id));
  }
}
