// The one place that reads keys.

/** Safari ends a composition before it tells of the Enter that did so, and then only the old code gives it away. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** The key's name or character. None while an input method is composing, since the key is meant for that. */
export function keyOf(event: KeyboardEvent): string {
  // Autofill sends events with no key.
  return isComposing(event) ? '' : (event.key ?? '');
}

/** The small Latin letter that is pressed with Ctrl or Cmd. On a layout of another script, its place counts. */
export function shortcutOf(event: KeyboardEvent): string {
  const key = keyOf(event);
  // Windows reports AltGr as Ctrl and Alt.
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return '';
  const letter = /^[^ -~]+$/.test(key) ? event.code.replace(/^Key/, '') : key;
  return /^[a-z]$/i.test(letter) ? letter.toLowerCase() : '';
}
