// Grid markup in the shape that docs/grid-field.md describes.
export const escapeHtml = (text) => String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const submit = (title, name, classNames = '') => ({
  type: 'submit',
  title,
  data: { type: 'button', name, classNames },
});

export const entries = {
  edit: (id) => ({
    type: 'link',
    title: 'Edit',
    url: `/mock/edit/${id}`,
    data: { classNames: 'action-detail edit-link' },
  }),
  pin: (id) => submit('Pin', `pin-${id}`),
  unlink: (id) => submit('Unlink', `unlink-${id}`, 'gridfield-button-unlink'),
  delete: (id) => submit('Delete', `delete-${id}`, 'action--delete font-icon-trash'),
};

export function row({ id, title, menu = ['edit', 'pin', 'delete'], query = '', cell = '' }) {
  const schema = escapeHtml(JSON.stringify(menu.map((name) => entries[name](id))));
  return `<tr class="ss-gridfield-item" data-id="${id}">
    <td class="col-Title">${escapeHtml(title)}</td><td class="col-Note">${cell}</td>
    <td class="grid-field__col-compact">
      <a class="edit-link action-menu--handled" href="/mock/edit/${id}${query}">Edit</a>
      <div class="gridfield-actionmenu__container" data-schema="${schema}"></div>
      <button type="button" class="action btn" name="ring-${id}" value="Ring">Ring</button>
    </td></tr>`;
}

export const fruit = [
  { id: 1, title: 'Apple' },
  { id: 2, title: 'Birne' },
  { id: 3, title: 'Cherry' },
];

export function gridMarkup({
  name = 'fruit',
  rows = fruit,
  sorted = '',
  state = {},
  lastPage = false,
  top = '',
} = {}) {
  const sortClass = sorted && `ss-gridfield-sorted-${sorted}`;
  return `<fieldset class="grid-field" data-name="${name}" data-url="/mock/${name}">${top}
    <input type="hidden" class="gridstate" name="${name}[GridState]" value="${escapeHtml(JSON.stringify(state))}">
    <table class="grid-field__table">
      <thead><tr>
        <th><button type="button" class="action grid-field__sort ${sortClass}" name="sort-${sorted}" value="Title">Title</button></th>
        <th><button type="button" class="action grid-field__sort" name="sort-note" value="Note">Note</button></th>
        <th class="col-Actions"></th>
      </tr></thead>
      <tbody>${rows.map(row).join('')}</tbody>
      <tfoot><tr><td colspan="3">
        <button type="button" class="action ss-gridfield-previouspage" name="previous" value="Previous">Previous</button>
        <span class="pagination-page-number">Page <input class="text no-change-track" value="1"></span>
        <button type="button" class="action ss-gridfield-nextpage" name="next" value="Next" ${lastPage ? 'disabled' : ''}>Next</button>
        <span class="pagination-records-number">${rows.length} rows</span>
      </td></tr></tfoot>
    </table></fieldset>`;
}

export const asAttribute = (value) => escapeHtml(JSON.stringify(value));
