import { emit } from '../events/bus.js';
import type { Requirements } from './registry-calls.js';

let loaded: Requirements | undefined;
let loading: Promise<Requirements> | undefined;

/** Calls that are made before the registry has arrived wait for it, and keep their order. */
function forward(name: keyof Requirements): (...args: unknown[]) => unknown {
  return (...args) => {
    const call = (calls: Requirements): unknown => (calls[name] as (...args: unknown[]) => unknown)(...args);
    if (loaded) return call(loaded);
    loading ??= import('./registry-calls.js').then(({ calls }) => (loaded = calls));
    return loading.then(call, ({ message: url }: Error) => {
      loading = undefined;
      emit('cms.requirement-failed', { url, message: 'It could not be fetched.' });
      return false;
    });
  };
}

const names = [
  'javascript',
  'css',
  'customScript',
  'customCSS',
  'javascriptTemplate',
  'block',
  'unblock',
  'clear',
] as const;

/** Scripts and styles that screens need, included once each and in order. */
export const requirements = Object.fromEntries(names.map((name) => [name, forward(name)])) as Requirements;

export type { Requirements };
