// The registry's methods. It loads when the first is called; calls wait for it, and keep their order.
import { emit } from '../events/bus.js';
import type { RequirementRegistry } from './registry.js';

type Method =
  'javascript' | 'css' | 'customScript' | 'customCSS' | 'scriptText' | 'block' | 'unblock' | 'clear';

let loaded: RequirementRegistry | undefined;
let loading: Promise<RequirementRegistry> | undefined;

function reportMissing({ message: url }: Error): false {
  loading = undefined;
  emit('cms.requirement-failed', { url, message: 'It could not be fetched.' });
  return false;
}

function forward<Name extends Method>(name: Name): RequirementRegistry[Name] {
  const forwarded = (...args: unknown[]): unknown => {
    const call = (registry: RequirementRegistry): unknown => Reflect.apply(registry[name], registry, args);
    if (loaded) return call(loaded);
    loading ??= import('./registry.js').then(({ registry }) => (loaded = registry));
    return loading.then(call, reportMissing);
  };
  return forwarded as RequirementRegistry[Name];
}

export const scriptText = forward('scriptText');

export const registryCalls = {
  javascript: forward('javascript'),
  css: forward('css'),
  customScript: forward('customScript'),
  customCSS: forward('customCSS'),
  block: forward('block'),
  unblock: forward('unblock'),
  clear: forward('clear'),
};
