import { keyOf, shortcutOf } from '../../../src/dom/keys.js';
import { searchTextOf } from '../../../src/values/search-text.js';
import type { Row } from '../state/outline.js';
import type { TreeCore } from '../tree-core.js';
import type { Moving } from './moving.js';
import type { NodeMenu } from './node-menu.js';
import type { Selection } from './selection.js';

/** After this many milliseconds, a letter starts another word. */
const typeAheadPause = 700;
const rowsToAPage = 10;

type Command = (() => unknown) | undefined;

/** The keys of the WAI-ARIA tree pattern, and those for moving. */
export class Keys {
  private typed = { text: '', time: -Infinity };

  constructor(
    private readonly core: TreeCore,
    private readonly moving: Moving,
    private readonly selection: Selection,
    private readonly menu: NodeMenu,
  ) {}

  handle(event: KeyboardEvent): void {
    const row = this.core.outline.rowOf(this.core.nodeAt(event)?.id);
    const command = row && !event.defaultPrevented ? this.commandFor(event, row) : undefined;
    if (!command) return;
    event.preventDefault();
    command();
  }

  private commandFor(event: KeyboardEvent, row: Row): Command {
    const key = keyOf(event);
    const isLetter = [...key].length === 1 && key !== '*' && (key !== ' ' || this.isTyping(event));
    // Windows reports AltGr as Ctrl and Alt.
    if (isLetter && !event.metaKey && event.ctrlKey === event.altKey) return () => this.typeAhead(event, row);
    this.typed.time = -Infinity;
    if (event.ctrlKey || event.metaKey) return this.shortcut(shortcutOf(event), row);
    if (!event.altKey) return this.step(key, row) ?? this.action(event, row);
    const direction = ({ ArrowUp: -1, ArrowDown: 1 } as const)[key];
    return direction && this.moving.canPickUp(row.node)
      ? () => this.moving.step(row.node, direction)
      : undefined;
  }

  private step(key: string, { node, parent, index }: Row): Command {
    const { core } = this;
    const { outline } = core;
    const [inwards, outwards] = core.host.matches(':dir(rtl)')
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const goTo = (place: number) => () =>
      core.focus(outline.rows[Math.max(0, Math.min(outline.rows.length - 1, place))]!.node);
    const isOpen = outline.isBranch(node) && outline.isOpen(node);
    const hasChild = outline.rows[index + 1]?.parent?.node === node;
    return {
      ArrowDown: goTo(index + 1),
      ArrowUp: goTo(index - 1),
      PageDown: goTo(index + rowsToAPage),
      PageUp: goTo(index - rowsToAPage),
      Home: goTo(0),
      End: goTo(Infinity),
      [inwards]: hasChild ? goTo(index + 1) : () => core.toggle(node, true),
      [outwards]: isOpen ? () => core.toggle(node, false) : goTo(parent?.index ?? index),
      '*': () => core.toggleAll(true, node.parent!.children),
    }[key];
  }

  private action(event: KeyboardEvent, { node }: Row): Command {
    const { core, moving, selection, menu } = this;
    const key = keyOf(event);
    if (key === 'ContextMenu' || (key === 'F10' && event.shiftKey) || (key === 'Enter' && moving.held))
      return menu.hasEntries(node) ? () => menu.open(node) : undefined;
    if (key === 'Enter' && !node.data.href) return () => core.toggle(node);
    if (key === ' ')
      return () => (selection.isOffered ? selection.toggle(node, event.shiftKey) : core.toggle(node));
    if (key === 'Escape' && moving.held) return () => moving.hold(undefined);
    return undefined;
  }

  private shortcut(letter: string, { node }: Row): Command {
    const { core, moving, selection, menu } = this;
    if (letter === 'a' && selection.isOffered) return () => selection.tickShown();
    if (letter === 'x' && core.host.movable) return () => moving.hold(node);
    if (letter === 'v' && moving.held) return () => menu.open(node);
    return undefined;
  }

  private isTyping({ timeStamp }: Event): boolean {
    return timeStamp - this.typed.time < typeAheadPause;
  }

  private typeAhead(event: KeyboardEvent, { index }: Row): void {
    const letter = searchTextOf(keyOf(event));
    const before = this.isTyping(event) ? this.typed.text : '';
    this.typed = { text: before + letter, time: event.timeStamp };
    const { rows } = this.core.outline;
    const find = (text: string, from: number): Row | undefined =>
      [...rows.slice(from), ...rows.slice(0, from)].find(({ node }) => node.searchText.startsWith(text));
    // The same letter again and again goes through all that start with it.
    const isRepeated = before.replaceAll(letter, '') === '';
    const found =
      (before && find(this.typed.text, index)) || (isRepeated ? find(letter, index + 1) : undefined);
    this.core.focus(found?.node);
  }
}
