// A module that makes the file editor's Publish button ask first.
CmsElements.Injector.transform('confirm-publishing', (update) => {
  update('FormAction.FileEditor', (Inner) => (props) => {
    const question = {
      heading: 'Publish this file?',
      text: 'Anyone will be able to see it.',
      confirmLabel: 'Publish',
    };
    const askFirst = async () => (await CmsElements.confirm(question)) && props.onClick();
    return Inner(props.name === 'action_publish' ? { ...props, onClick: askFirst } : props);
  });
});
