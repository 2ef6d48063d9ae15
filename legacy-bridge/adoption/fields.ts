// Fields that the server renders, and that only a script makes work.
import { all, first } from '../../src/dom/query.js';
import { errorMessageSelector } from '../../src/protocol/form-replies.js';

/** The server ignores a new password, and reports success, unless a hidden input says that its boxes are showing. */
export function adoptPassword(holder: HTMLElement): void {
  const [link, boxes] = [first(holder, 'a')!, first(holder, '.showOnClickContainer')!];
  const flag = first<HTMLInputElement>(boxes, '[name$="[_PasswordFieldVisible]"]');
  const passwords = all<HTMLInputElement>(boxes, '[type=password]');
  const show = (isShown: boolean): void => {
    boxes.classList.toggle('d-none', !isShown);
    link.ariaExpanded = String(isShown);
    if (flag) flag.value = isShown ? '1' : '';
  };
  link.role = 'button';
  flag?.classList.add('no-change-track');
  link.addEventListener('click', (event) => {
    event.preventDefault();
    show(link.ariaExpanded === 'false');
    if (link.ariaExpanded === 'true') return passwords[0]?.focus();
    for (const input of passwords) input.value = '';
    flag?.dispatchEvent(new Event('change', { bubbles: true }));
  });
  // What was typed is carried into the form that a refusal brings.
  boxes.addEventListener('input', () => show(true));
  show(Boolean(holder.closest('.confirmedpassword')?.querySelector(errorMessageSelector)));
}

/** A permission that implies others stands for them, so those are not posted. */
export function adoptPermissions(list: HTMLElement): void {
  const boxes = all<HTMLInputElement>(list, '[type=checkbox]:enabled');
  const isTicked = (code: string): boolean => boxes.some(({ value, checked }) => checked && value === code);
  const isImplied = (code: string): boolean =>
    (code !== 'ADMIN' && isTicked('ADMIN')) ||
    (/^CMS_ACCESS_(?!LeftAndMain$)/.test(code) && isTicked('CMS_ACCESS_LeftAndMain'));
  const follow = (): void => {
    for (const box of boxes) box.disabled = box.indeterminate = isImplied(box.value);
  };
  list.classList.add('cms-permissions');
  list.addEventListener('change', follow);
  follow();
}
