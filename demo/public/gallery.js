for (const button of document.querySelectorAll('.source button')) {
  button.addEventListener('click', async () => {
    await navigator.clipboard.writeText(button.previousElementSibling.textContent);
    CmsElements.emit('cms.notify', { text: 'Copied', type: 'success' });
  });
}
