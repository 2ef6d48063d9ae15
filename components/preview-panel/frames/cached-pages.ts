// A site may let browsers keep its pages, and a kept one shows what was there before the last save.

export function isFromCache(page: Document | null): boolean {
  const load = page?.defaultView?.performance.getEntriesByType('navigation')[0] as
    PerformanceNavigationTiming | undefined;
  return Boolean(page?.URL.startsWith('http') && load?.transferSize === 0);
}

export function reloadPastCache({ history, location }: Window): void {
  // The browser would scroll back to the top after the panel has found the editor's place.
  if (!location.hash) history.scrollRestoration = 'manual';
  location.reload();
}
