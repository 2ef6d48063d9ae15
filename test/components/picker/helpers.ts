import '../../../components/index.js';
import { allInShadow, inShadow, mount, until, words } from '../../support/browser.js';

export const options = `<option value="">No town</option>
  <optgroup label="France"><option value="1">Besançon</option><option value="2" disabled>Brest</option></optgroup>
  <optgroup label="Poland"><option value="3">Łódź</option><option value="4">Poznań</option></optgroup>`;

export async function mountPicker(attributes = '', selectAttributes = '', markup = options) {
  const picker = await mount(
    `<form><label for="town">Town</label> <cms-picker ${attributes}>
      <select id="town" name="Town" ${selectAttributes}>${markup}</select></cms-picker>
      <button type="button">Next</button></form>`,
    'cms-picker',
  );
  const form = picker.closest('form');
  return {
    picker,
    form,
    select: picker.select,
    input: inShadow(picker, 'input'),
    posted: () => new FormData(form).getAll('Town'),
  };
}

export const isOpen = (picker) => inShadow(picker, '[part=list]').matches(':popover-open');
export const rowsOf = (picker) => allInShadow(picker, '[part=option]');
export const chipsOf = (picker) => allInShadow(picker, '[part=chip]').map(words);
export const noteOf = (picker) => words(inShadow(picker, '[part=list] [role=status]'));

export const activeOf = (picker) =>
  words(picker.shadowRoot.getElementById(inShadow(picker, 'input').getAttribute('aria-activedescendant')));

export async function lists(picker, ...labels) {
  const shown = () => rowsOf(picker).map(words).join(', ');
  await until(() => shown() === labels.join(', ')).catch(() => {
    throw new Error(`It lists "${shown()}", not "${labels.join(', ')}".`);
  });
  return rowsOf(picker);
}
