const warned = new WeakMap<Element, Set<string>>();

/** Tells the maintainer about bad configuration, once per element and message. */
export function warn(element: Element, message: string): void {
  const messages = warned.get(element) ?? new Set();
  if (messages.has(message)) return;
  warned.set(element, messages.add(message));
  console.warn(`<${element.localName}>: ${message}`);
}

/** Whether `value` is one of `allowed`. Warns with the list if it is not. */
export function isAllowed<T extends string>(
  element: Element,
  setting: string,
  value: unknown,
  allowed: readonly T[],
): value is T {
  if (allowed.includes(value as T)) return true;
  warn(element, `unknown ${setting} "${String(value)}". Allowed: ${allowed.join(', ') || '(none)'}.`);
  return false;
}

/** Parses JSON from the element's markup. Warns, naming `origin`, if it is malformed. */
export function readJson(element: Element, origin: string, json: string | null | undefined): unknown {
  if (!json) return undefined;
  try {
    return JSON.parse(json);
  } catch (error) {
    warn(element, `${origin} is not valid JSON (${(error as Error).message}).`);
    return undefined;
  }
}

/** A list that was given as it is or as JSON. Anything else gets a warning, and counts as empty. */
export function readList<T>(element: Element, setting: string, given: T[] | string | null | undefined): T[] {
  const list = (typeof given === 'string' ? readJson(element, setting, given) : given) ?? [];
  if (!Array.isArray(list)) warn(element, `${setting} must be a list.`);
  return Array.isArray(list) ? list : [];
}
