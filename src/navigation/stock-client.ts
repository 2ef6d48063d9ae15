/** Whether the page's shell is the Silverstripe client's, beside which the kit is a guest. */
export const isStockRunning = (): boolean =>
  Boolean(document.querySelector('.cms-container:not(cms-container)'));
