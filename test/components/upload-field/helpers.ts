import '../../../components/index.js';
import { allInShadow, frame, hear, inShadow, mount, server, until, words } from '../../support/browser.js';

export const attached = (id, title = `Old ${id}`) =>
  `<input type="hidden" name="Photos[Files][]" value="${id}" data-file='{"title":"${title}"}'>`;
export const fieldOf = (attributes = '', content = '') =>
  mount(
    `<form><input name="Title" aria-label="Title"><label for="photos">Photos</label>
      <cms-upload-field id="photos" name="Photos" url="/mock/upload" ${attributes}>${content}</cms-upload-field>
      <input type="hidden" name="SecurityID" value="token"><button>Save</button></form>`,
    'cms-upload-field',
  );
export const file = (name, size = 3, type = '') => new File([new Uint8Array(size)], name, { type });
export const posted = (field, name = 'Photos[Files][]') => new FormData(field.form).getAll(name);
export const listed = (field) => allInShadow(field, '.name').map(words);
export const refusals = (field) => allInShadow(field, '[role=alert]').map(words);
export const button = (field, label) => inShadow(field, `button[aria-label="${label}"]`);

export async function drop(field, ...files) {
  const dataTransfer = new DataTransfer();
  files.forEach((each) => dataTransfer.items.add(each));
  field
    .querySelector('[type=file]')
    .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  await frame();
}

export async function accept(request, id) {
  const finished = hear('cms.upload-finished');
  await request.reply({ json: [{ id, title: request.files[0].filename }] });
  await until(() => finished.length);
  await frame();
}

export async function nextUploads(count) {
  const requests = [];
  while (requests.length < count) requests.push(await server.next());
  return Object.fromEntries(requests.map((request) => [request.files[0].filename, request]));
}
