// Refuses to send a form that lacks one of its fields.
import { afterPageHandlers } from '../../../src/dom/after-page-handlers.js';
import { all } from '../../../src/dom/query.js';
import { safely } from '../../../src/dom/safely.js';
import { emitOn, notify, on } from '../../../src/events/bus.js';
import { borrowFromKit } from '../../borrow.js';
import { controlsNamed, namedControlsIn, type ReactField } from './read-field.js';

/** The stock actions that store nothing from the form. Any other may. */
const harmlessAction = /^action_(do)?(delete|archive|unpublish|rollback|revert|restore|cancel)$/i;

export function markUnposted({ element, name, label, controls }: ReactField): void {
  element.dataset.unposted = name;
  element.dataset.unpostedLabel = label;
  controls.forEach((control) => control.classList.add('cms-unfilled'));
}

/** Asked at each save, since a script of the page's may have given the field its input by then. */
function isPosted(form: HTMLFormElement, element: HTMLElement): boolean {
  const name = element.dataset.unposted;
  const controls = name ? controlsNamed(form, name) : namedControlsIn(element);
  return controls.some((control) => control.value || !control.matches('.cms-unfilled'));
}

function unpostedLabels(form: HTMLFormElement): string[] {
  return all(form, '[data-unposted]')
    .filter((element) => !isPosted(form, element))
    .map((element) => element.dataset.unpostedLabel!);
}

async function report(form: HTMLFormElement, action: string, labels: string[]): Promise<void> {
  const { t } = await borrowFromKit();
  const fields = labels.map((label) => t('fieldQuoted', { label })).join(', ');
  const message = t('formNotSaved', { reason: t('formWouldLose', { fields }) });
  notify(message, 'error');
  emitOn(form, 'cms.form-failed', { action, message, invalid: false });
}

function refuseIfIncomplete(event: Event, action: string): void {
  const form = event.target as HTMLFormElement;
  const labels = unpostedLabels(form);
  if (!labels.length || harmlessAction.test(action)) return;
  event.preventDefault();
  void report(form, action, labels);
}

function guardBrowserSubmit(event: SubmitEvent): void {
  const button = event.submitter;
  const method = button?.getAttribute('formmethod') ?? safely(event.target as Element).getAttribute('method');
  if (method?.toLowerCase() === 'post') refuseIfIncomplete(event, button?.getAttribute('name') ?? '');
}

export function guardSaves(): void {
  on('cms.form-submitting', (event, detail) => refuseIfIncomplete(event, detail?.action ?? ''));
  // What the container has not taken over by then, such as a `no-ajax` button, the browser would post.
  document.addEventListener('submit', (event) => afterPageHandlers(event, guardBrowserSubmit));
}
