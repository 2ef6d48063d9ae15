// jQuery's `change` and `submit` never reach the DOM. The page's own forms stay that way; the kit's have to know.
import { safely } from '../src/dom/safely.js';
import { emitOn } from '../src/events/bus.js';
import type { JQuery } from './jquery-types.js';

/** Lets native listeners hear a `change` that this copy's handlers have heard already. */
function repeatChangeNatively($: JQuery, field: Element): void {
  const { triggered } = $.event;
  $.event.triggered = 'change';
  field.dispatchEvent(new Event('change', { bubbles: true }));
  $.event.triggered = triggered;
}

export function passOnChange($: JQuery, field: Element): void {
  if (field.matches('cms-upload-field, cms-upload-field input[type=hidden]')) repeatChangeNatively($, field);
  else if (field.closest('cms-container form, cms-form form, cms-html-editor, cms-upload-field'))
    emitOn(field, 'cms.form-check');
}

/**
 * Submits by a DOM event instead, which jQuery's handlers hear too, if the form is one that the kit sends or has
 * to hold back. Returns whether it was.
 */
export function submitThroughKit(form: HTMLFormElement, given?: unknown): boolean {
  const needsSay =
    [...safely(form).querySelectorAll('cms-upload-field')].some(({ uploading }) => uploading) ||
    Boolean(safely(form).querySelector('cms-html-editor'));
  if (!needsSay && !safely(form).matches('cms-container .cms-edit-form')) return false;
  // Stock code passes the pressed button along, alone or in a set.
  const submitter = [given, (given as unknown[] | undefined)?.[0]].find(
    (each) => each instanceof HTMLElement,
  );
  const event = new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter });
  // From the prototype, because a button called `submit` hides the method.
  if (safely(form).dispatchEvent(event)) HTMLFormElement.prototype.submit.call(form);
  return true;
}
