import type { Entry } from '../forms/entries.js';

/** What a save posts after the form's controls: the pressed button, and the address that the editor is on. */
export function entriesOfSave(button: { name: string; value: string } | null): Entry[] {
  const place: Entry = ['BackURL', location.href];
  if (!button?.name) return [place];
  // The value of a Silverstripe action is its label, which changes; other back ends tell actions apart by value.
  return [[button.name, button.name.startsWith('action_') ? '1' : button.value], place];
}
