// A module that warns of a long title. It comes before the counter, which therefore sees the `limit` that it adds.
CmsElements.Injector.transform(
  'length-checker',
  (update) => {
    const limit = 40;
    update('TextField.FileEditor', (Inner) => (props) => {
      if (props.name !== 'Title') return Inner(props);
      const isLong = [...props.value].length > limit;
      return Inner({
        ...props,
        limit,
        description: isLong ? 'This is long for a caption.' : props.description,
      });
    });
  },
  { before: 'character-counter' },
);
