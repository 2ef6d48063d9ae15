import { keyOf, shortcutOf } from '../../../src/dom/keys.js';
import type { HtmlEditor } from '../types.js';
import type { Command } from '../commands/commands.js';
import type { Session } from './session.js';

/** The engine's own keys for formats. Tab has to leave the editor; Ctrl+] indents. */
const engineKeys = 'b i u d Shift-5 Shift-6 Shift-7 Shift-8 Shift-9'.split(' ');

/** Lets keys, and a double click on a picture, run the commands that the toolbar offers. */
export function bindShortcuts(host: HtmlEditor, session: Session, commands: Command[]): void {
  const { surface } = session;
  const { root, engine } = surface;
  const { signal } = session.listening;
  const run = (name: string | undefined): unknown =>
    session.isLocked || commands.find((command) => command.name === name)?.run(surface);
  for (const key of ['Tab', 'Shift-Tab', ...engineKeys.flatMap((each) => [`Ctrl-${each}`, `Meta-${each}`])])
    engine.setKeyHandler(key, null);
  const onKey = (event: KeyboardEvent): void => {
    if (event.altKey && keyOf(event) === 'F10')
      host.shadowRoot!.querySelector<HTMLElement>('[role=toolbar] :is(select, button)')?.focus();
    const letter = shortcutOf(event);
    if (event.shiftKey || !/^[biuk]$/.test(letter)) return;
    // Also for a format that is not offered, which the browser would apply by itself.
    event.preventDefault();
    run(commands.find(({ key }) => key === letter)?.name);
  };
  root.addEventListener('keydown', onKey, { signal });
  root.addEventListener(
    'click',
    ({ target }) => target instanceof HTMLImageElement && surface.select(target),
    { signal },
  );
  root.addEventListener(
    'dblclick',
    ({ target }) => {
      const original = target instanceof HTMLImageElement ? surface.originals.of(target) : undefined;
      if (original) run(original.stored ? original.shortcode?.name : 'image');
    },
    { signal },
  );
}
