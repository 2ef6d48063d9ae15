// The keys of the WAI-ARIA combobox pattern.
import { keyOf, shortcutOf } from '../../src/dom/keys.js';
import { all } from '../../src/dom/query.js';
import type { ChoiceList } from './choice-list.js';
import type { SelectValue } from './value/select-value.js';

const rowsToAPage = 10;

type Command = (() => unknown) | undefined;

interface Keyed {
  readonly list: ChoiceList;
  readonly value: SelectValue;
  readonly input: HTMLInputElement;
}

/** With left and right as they are on a left-to-right page. */
function keyIn(event: KeyboardEvent, input: Element): string {
  const key = keyOf(event);
  const mirrored = input.matches(':dir(rtl)') && { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key];
  return mirrored || key;
}

const chipButtons = (input: Element): HTMLElement[] => all(input.parentElement!, '[part=chip] button');

function inTree(key: string, list: ChoiceList): Command {
  const { active, rows } = list;
  const place = active?.place;
  if (!place) return undefined;
  const parentIndex = (): number =>
    place.parent ? rows.findIndex(({ value }) => value === place.parent) : -1;
  return {
    ArrowRight: () => (place.isOpen ? list.step(1) : list.toggle(active, true)),
    ArrowLeft: () => (place.isOpen ? list.toggle(active, false) : list.activate(parentIndex())),
  }[key];
}

function inList(key: string, list: ChoiceList): Command {
  const untyped = list.text ? {} : { Home: () => list.step(-Infinity), End: () => list.step(Infinity) };
  const commands: Record<string, Command> = {
    ArrowDown: () => list.step(1),
    ArrowUp: () => list.step(-1),
    PageDown: () => list.step(rowsToAPage),
    PageUp: () => list.step(-rowsToAPage),
    Enter: () => list.takeActive(),
    Escape: () => list.close(),
    ...untyped,
  };
  return commands[key] ?? inTree(key, list);
}

function inEmptyInput(key: string, event: KeyboardEvent, { list, value, input }: Keyed): Command {
  // A key that is held down to delete the text stops at its end.
  if (input.value || event.repeat) return undefined;
  const [choice] = value.chosen;
  if (value.select.multiple)
    return key === 'Backspace' || key === 'ArrowLeft' ? () => chipButtons(input).at(-1)?.focus() : undefined;
  return key === 'Backspace' && choice && value.canBeEmpty ? () => list.remove(choice) : undefined;
}

function inInput(key: string, event: KeyboardEvent, picker: Keyed): Command {
  const { list } = picker;
  if (event.altKey && key === 'ArrowUp') return () => list.close();
  if (!list.isOpen && /^(ArrowDown|ArrowUp|Enter)$/.test(key)) return () => list.open();
  return (list.isOpen ? inList(key, list) : undefined) ?? inEmptyInput(key, event, picker);
}

function onChip(key: string, button: HTMLElement, input: HTMLElement): Command {
  const stops = [...chipButtons(input), input];
  const index = stops.indexOf(button);
  return {
    ArrowLeft: () => stops[index - 1]?.focus(),
    ArrowRight: () => stops[index + 1]?.focus(),
    Backspace: () => button.click(),
    Delete: () => button.click(),
    Escape: () => input.focus(),
  }[key];
}

export function handleKey(event: KeyboardEvent, picker: Keyed): void {
  const { input, list } = picker;
  if (shortcutOf(event) === 's') return list.leave();
  if (event.ctrlKey || event.metaKey) return;
  const key = keyIn(event, input);
  const target = event.target as HTMLElement;
  const command = target === input ? inInput(key, event, picker) : onChip(key, target, input);
  // Whoever types on, means the input.
  if (!command && key.length === 1 && key !== ' ') input.focus();
  if (!command) return;
  // Nor does it close the dialog, or move in the grid, that the picker is in.
  event.preventDefault();
  event.stopPropagation();
  command();
}
