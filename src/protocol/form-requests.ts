/** What a save posts beyond the browser's own submission. */
export function addSaveEntries(data: FormData, button: { name: string } | null): void {
  // The value of a Silverstripe action is its label, which changes; other back ends tell actions apart by value.
  if (button?.name.startsWith('action_')) {
    data.delete(button.name);
    data.append(button.name, '1');
  }
  data.append('BackURL', location.href);
}
