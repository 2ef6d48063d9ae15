/** A message of the server's that says something is wrong, beside a field or above the form. */
export const errorMessageSelector =
  ':is(.alert, .message):is(.validation, .error, .bad, .required, .alert-danger):is([id^=message-], [id$=_error])';
