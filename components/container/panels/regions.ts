import { safely } from '../../../src/dom/safely.js';
import { emitOn } from '../../../src/events/bus.js';
import { contentFragment, nameRegion, regionNamed, type Fragments } from '../../../src/protocol/fragments.js';
import { askForPanel, titleOf } from '../../../src/protocol/headers.js';
import type { CmsRequestInit, CmsResponse } from '../../../src/requests/types.js';
import { withScripts } from '../../../src/requirements/fragment-scripts.js';

/** A region of the page, and the markup that is to replace it. */
export interface Swap {
  name: string;
  region: HTMLElement;
  markup: DocumentFragment;
}

/** A name with no region on the page cannot be swapped, so the whole panel is asked for instead. */
export function fragmentsToAsk(root: ParentNode, wanted: string[] | undefined): string[] {
  return wanted?.length && wanted.every((name) => regionNamed(root, name)) ? wanted : [contentFragment];
}

export function panelRequest(url: string, fragments: string[]): CmsRequestInit {
  return { url, headers: askForPanel(fragments) };
}

export function showTitleOf(response: CmsResponse): void {
  const title = titleOf(response);
  if (title) document.title = title;
}

/** Pairs fragments with their regions. One that lies inside another goes with that one. */
export function planSwaps(root: ParentNode, fragments: Fragments): Swap[] {
  const swaps = [...fragments].flatMap(([name, markup]) => {
    const region = regionNamed(root, name);
    return region ? { name, region, markup } : [];
  });
  const isCovered = (swap: Swap, index: number): boolean =>
    swaps.some(({ region }, other) =>
      region === swap.region ? other < index : safely(region).contains(swap.region),
    );
  return swaps.filter((swap, index) => !isCovered(swap, index));
}

/** An empty fragment leaves its region empty, and one without the name gets it, so that the next swap finds it. */
function replaceRegion({ name, region, markup }: Swap): HTMLElement {
  const root = regionNamed(markup, name) ?? markup.querySelector<HTMLElement>(':not(script, style, link)');
  if (!root) {
    safely(region).replaceChildren(markup);
    return region;
  }
  nameRegion(root, name);
  safely(region).replaceWith(markup);
  return root;
}

/** Swaps, calls `onShown` with the new regions at once, and resolves when their scripts have run. */
export async function applySwaps(swaps: Swap[], onShown: (regions: HTMLElement[]) => void): Promise<void> {
  let regions: HTMLElement[] = [];
  const insert = (): void => {
    regions = swaps.map(replaceRegion);
    onShown(regions);
  };
  await withScripts(
    swaps.map(({ markup }) => markup),
    insert,
  );
  for (const region of regions) emitOn(region, 'cms.content-replaced', null);
}
