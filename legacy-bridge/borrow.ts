import { hooks, type Lent } from '../src/hooks.js';

/** The kit's translations and requests. The bridge may have loaded first. */
export async function borrowFromKit(): Promise<Lent> {
  await customElements.whenDefined('cms-container');
  return hooks.lent!;
}
