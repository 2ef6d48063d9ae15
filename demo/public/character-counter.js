// A module that counts the characters of the file editor's text fields. It knows nothing of length-checker.js.
CmsElements.Injector.transform('character-counter', (update) => {
  update('TextField.FileEditor', (Inner) => (props) => {
    const count = [...String(props.value)].length;
    return CmsElements.html`${Inner(props)}<small>${count}${props.limit ? ` of ${props.limit}` : ''} characters</small>`;
  });
});
