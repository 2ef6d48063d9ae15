// jQuery's `change` and `submit` never reach the DOM. The page's own forms stay that way; the kit's have to know.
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
  else if (field.closest('cms-container form')) emitOn(field, 'cms.form-check');
}

/**
 * Submits by a DOM event instead, which jQuery's handlers hear too, if the form is one that the kit sends or has
 * to hold back. Returns whether it was.
 */
export function submitThroughKit(form: HTMLFormElement): boolean {
  const isUploading = [...form.querySelectorAll('cms-upload-field')].some(({ uploading }) => uploading);
  if (!isUploading && !form.matches('cms-container .cms-edit-form')) return false;
  const event = new SubmitEvent('submit', { bubbles: true, cancelable: true });
  // From the prototype, because a button called `submit` hides the method.
  if (form.dispatchEvent(event)) HTMLFormElement.prototype.submit.call(form);
  return true;
}
