// A page's menu label and address follow its name, which only the client sees to.
import { create } from '../../../src/dom/create.js';
import { first } from '../../../src/dom/query.js';
import { safely } from '../../../src/dom/safely.js';
import { withParameters } from '../../../src/dom/urls.js';
import { parseJson } from '../../../src/protocol/json.js';
import { borrowFromKit } from '../../borrow.js';
import { setField } from '../markup.js';

/** For each form, what has to be finished before it is saved. */
const finishers = new WeakMap<HTMLFormElement, () => Promise<boolean> | undefined>();

export const finishNames = (form: HTMLFormElement): Promise<boolean> | undefined => finishers.get(form)?.();

/** Resolves with a segment that no sibling has, or with undefined, which leaves that to the save. */
async function suggestion(form: HTMLFormElement, value: string): Promise<string | undefined> {
  const action = safely(form)
    .getAttribute('action')!
    .replace(/\/?(\?.*)?$/, '');
  const url = withParameters(`${action}/field/URLSegment/suggest/`, { value });
  const response = await (
    await borrowFromKit()
  )
    .requestsFor(form)({ url, background: true })
    .catch(() => undefined);
  const suggested = response && (parseJson(response) as { value?: unknown } | undefined)?.value;
  return typeof suggested === 'string' ? suggested : undefined;
}

function copyToMenuLabel(title: HTMLInputElement, label: HTMLInputElement): void {
  let before = title.value;
  title.addEventListener('input', () => {
    if (label.value === before) setField(label, title.value);
    before = title.value;
  });
}

function followTitle(form: HTMLFormElement, title: HTMLInputElement, segment: HTMLInputElement): void {
  const isPublished = Boolean(first<HTMLInputElement>(form, '[name=LiveLink]')?.value);
  /** The segment while it is not the editor's own choice, and the title that it was made from. */
  let automatic =
    !isPublished && segment.value.startsWith(segment.dataset.defaultUrl ?? 'new-page')
      ? { segment: segment.value, title: title.value }
      : undefined;
  let asking: Promise<boolean> | undefined;

  async function ask(text: string): Promise<boolean> {
    const [was, before] = [segment.value, asking];
    const suggested = text.trim() ? await suggestion(form, text) : undefined;
    await before;
    const isFollowing = automatic?.segment === segment.value;
    if (suggested === undefined || (segment.value !== was && !isFollowing)) return true;
    if (isFollowing) automatic!.segment = suggested;
    setField(segment, suggested);
    return true;
  }
  function follow(): Promise<boolean> | undefined {
    if (automatic?.segment === segment.value && automatic.title !== title.value) {
      automatic.title = title.value;
      asking = ask(title.value);
    }
    return asking;
  }

  finishers.set(form, follow);
  title.addEventListener('change', follow);
  segment.addEventListener('change', ({ isTrusted }) => {
    if (!isTrusted) return;
    automatic = undefined;
    asking = ask(segment.value);
  });
  const button = create('button', { type: 'button', class: 'btn cms-segment-from-title' });
  button.onclick = () => (asking = ask(title.value));
  segment.after(button);
  void borrowFromKit().then(({ t, writeTranslated }) =>
    writeTranslated(() => (button.textContent = t('pagesSegmentFromTitle'))),
  );
}

export function adoptPageNames(segment: HTMLElement): void {
  const form = segment.closest('form');
  const [title, label] = ['Title', 'MenuTitle'].map(
    (name) => form && first<HTMLInputElement>(form, `input[name=${name}]`),
  );
  segment.classList.add('cms-segment');
  if (title && label) copyToMenuLabel(title, label);
  if (title) followTitle(form!, title, segment as HTMLInputElement);
}
