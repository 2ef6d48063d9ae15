// Keeps the open page's form in step with what is done to that page in the tree, unless it has unsaved changes.
function follow(ids) {
  const form = document.querySelector('#Form_EditForm:not(.changed)');
  if (form && ids.includes(form.elements.ID.value))
    form.closest('cms-container').loadFragments(location.href, ['CurrentForm']);
  CmsElements.emit('cms.preview-refresh');
}

document.addEventListener('cms.tree-moved', ({ detail }) => follow([detail.id]));
document.addEventListener('cms.tree-acted', ({ detail }) => follow(detail.ids));
