export type Submitter = HTMLButtonElement | HTMLInputElement;

/** The element that holds the forms, as their controllers see it. */
export interface FormHost extends HTMLElement {
  user: string;
}

export const submitters = 'button:not([type=button], [type=reset]), input[type=submit]';
