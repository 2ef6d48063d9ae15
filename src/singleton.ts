const registryKey = Symbol.for('cms-elements');

/**
 * One value per page under `name`. The kit, the bridge and a second copy of either are separate bundles,
 * so state that they must agree on cannot live in a module variable.
 */
export function singleton<T>(name: string, create: () => T): T {
  const scope = globalThis as { [registryKey]?: Map<string, unknown> };
  const registry = (scope[registryKey] ??= new Map());
  if (!registry.has(name)) registry.set(name, create());
  return registry.get(name) as T;
}

/** Runs page-wide start-up code once, however often its bundle is loaded, and never outside a browser. */
export function startOnce(name: string, start: () => void): void {
  if (typeof document !== 'undefined') singleton(name, start);
}
