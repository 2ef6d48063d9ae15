export function withNonce<T extends HTMLElement>(element: T): T {
  // Browsers hide the attribute's value, but not the property's.
  const holder = document.querySelector<HTMLElement>(
    element.localName === 'style' ? 'style[nonce]' : 'script[nonce]',
  );
  const nonce = (holder ?? document.querySelector<HTMLElement>('script[nonce]'))?.nonce;
  if (nonce) element.nonce = nonce;
  return element;
}
