// Shows, read-only, what a field holds.
import { create } from '../../../src/dom/create.js';
import type { MessageKey } from '../../../src/translations/english.js';
import { borrowFromKit } from '../../borrow.js';
import type { Carried } from './components.js';
import type { ReactField } from './read-field.js';

/** Titles, or a message in their place. */
type Content = string[] | MessageKey;

async function fill(view: HTMLElement, shown: Carried['shown'], note: MessageKey): Promise<void> {
  const { t, writeTranslated, requestsFor } = await borrowFromKit();
  let content: Content = typeof shown === 'function' ? 'fieldLoading' : (shown ?? 'fieldNotShown');

  const valueOf = (): HTMLElement => {
    if (typeof content === 'string') return create('p', {}, t(content));
    if (!content.length) return create('p', {}, t('fieldEmpty'));
    return create(
      'ul',
      {},
      ...content.map((title) => create('li', { dir: 'auto' }, title || t('untitledRecord'))),
    );
  };
  const write = (): void =>
    view.replaceChildren(
      create('div', { class: 'cms-kept-value' }, valueOf()),
      create('p', { class: 'form__field-description' }, t(note)),
    );

  writeTranslated(write);
  if (typeof shown !== 'function') return;
  content = await shown(requestsFor(view)).catch((): Content => 'fieldNotShown');
  write();
}

export function showValue({ element, label }: ReactField, shown: Carried['shown'], note: MessageKey): void {
  const view = create('div', { class: 'cms-kept-view', role: 'group', 'aria-label': label });
  element.append(view);
  void fill(view, shown, note);
}
