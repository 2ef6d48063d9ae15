// What a guarded form looks for in a server's markup. docs/guarded-forms.md describes it.

export type Submitter = HTMLButtonElement | HTMLInputElement;

export const selectors = {
  /** The forms that a container guards, and sends by ajax. */
  editForm: 'form.cms-edit-form',
  guarded: 'cms-form form, cms-container .cms-edit-form',
  recordId: 'input[type=hidden][name=ID i]',
  scrollable: '.cms-content-fields, .panel--scrollable',
  submitter: 'button:not([type=button], [type=reset]), input[type=submit]',
  alternatingButton: '[data-text-alternate], [data-btn-alternate-add]',
  buttonTitle: '.btn__title',
  /** After ours, those of Silverstripe, Django and WordPress. */
  signOut: [
    '[data-sign-out]',
    '.cms-login-status__logout-link',
    'a[href*="Security/logout"]',
    '#user-tools a[href$="/logout/"]',
    '#logout-form button',
    'a[href*="wp-login.php?action=logout"]',
  ].join(),
};
