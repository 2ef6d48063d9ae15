const gap = 4;
const screenMargin = 8;

/** Puts a top-layer menu by its button: on the preferred side if it fits there, and always on screen. */
export function placePopover(menu: HTMLElement, button: HTMLElement, preferAbove: boolean): void {
  const anchor = button.getBoundingClientRect();
  // In quirks mode it is the body that gives the window's size.
  const { clientWidth } = document.compatMode === 'BackCompat' ? document.body : document.documentElement;
  const roomAbove = anchor.top - gap - screenMargin;
  const roomBelow = innerHeight - anchor.bottom - gap - screenMargin;
  const [preferredRoom, otherRoom] = preferAbove ? [roomAbove, roomBelow] : [roomBelow, roomAbove];
  const flips = menu.scrollHeight > preferredRoom && otherRoom > preferredRoom;
  const isAbove = preferAbove !== flips;
  menu.style.maxHeight = `${isAbove ? roomAbove : roomBelow}px`;

  // It opens towards the middle of the screen, which also suits right-to-left pages.
  const { offsetWidth, offsetHeight } = menu;
  const left = anchor.left > clientWidth / 2 ? anchor.right - offsetWidth : anchor.left;
  menu.style.left = `${Math.max(screenMargin, Math.min(left, clientWidth - offsetWidth - screenMargin))}px`;
  menu.style.top = `${isAbove ? anchor.top - gap - offsetHeight : anchor.bottom + gap}px`;
}
