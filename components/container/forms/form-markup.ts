export type Submitter = HTMLButtonElement | HTMLInputElement;

export const editFormSelector = 'form.cms-edit-form';

export const submitters = 'button:not([type=button], [type=reset]), input[type=submit]';
