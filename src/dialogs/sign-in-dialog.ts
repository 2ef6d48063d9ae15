import { css } from 'lit';
import { create } from '../dom/create.js';
import { keyOf } from '../dom/keys.js';
import { all } from '../dom/query.js';
import { credentialsIn, signInUrl, type Credentials } from '../protocol/sign-in.js';
import { adoptToken } from '../protocol/tokens.js';
import { renewToken } from '../requests/renew-token.js';
import type { Send } from '../requests/types.js';
import { t } from '../translations/translate.js';
import { askInDialog, dialogButton } from './confirm.js';

const styles = css`
  cms-dialog .cms-sign-in-frame {
    display: block;
    width: 100%;
    height: 160px;
    margin-top: 12px;
    border: 0;
  }
`;

/** Browsers honour `autofocus` only once per tab, which the admin has used up. */
function fitAndFocus(frame: HTMLIFrameElement): void {
  const page = frame.contentDocument;
  if (!page) return;
  // A page that fills its window and scrolls inside has no height of its own, so its controls are measured too.
  frame.style.height = '0';
  const bottoms = all(page, 'a, button, input').map((each) => each.getBoundingClientRect().bottom + 24);
  frame.style.height = `${Math.max(page.documentElement.scrollHeight, 120, ...bottoms)}px`;
  (page.querySelector<HTMLElement>('[autofocus], [type=password]') ?? frame).focus();
}

async function signInByFrame(url: URL): Promise<Credentials | undefined> {
  const frame = create('iframe', { src: url.href, title: t('signInHeading'), class: 'cms-sign-in-frame' });
  const dialog = create('cms-dialog', { heading: t('signInHeading') }, t('signInText'), frame);
  frame.onload = () => {
    fitAndFocus(frame);
    // Keys that are pressed in the frame do not reach the dialog.
    frame.contentDocument?.addEventListener(
      'keydown',
      (event) => keyOf(event) === 'Escape' && dialog.close(),
    );
  };
  let credentials: Credentials | undefined;
  const listener = ({ origin, source, data }: MessageEvent): void => {
    if (origin !== window.origin || source !== frame.contentWindow) return;
    credentials = credentialsIn(data);
    if (credentials) dialog.close();
  };
  window.addEventListener('message', listener);
  await askInDialog(dialog, styles);
  window.removeEventListener('message', listener);
  return credentials;
}

/** Most back ends refuse to show their sign-in page in a frame. */
async function signInElsewhere(): Promise<Credentials | undefined> {
  const dialog = create(
    'cms-dialog',
    { heading: t('signInHeading'), alert: '' },
    `${t('signInText')} ${t('signInElsewhere')}`,
    create(
      'a',
      { href: location.href, target: '_blank', class: 'btn', slot: 'actions', autofocus: '' },
      t('signInOpenTab'),
    ),
    dialogButton(t('proceed'), { class: 'btn btn-primary', 'data-close': 'done' }),
  );
  return (await askInDialog(dialog)) ? {} : undefined;
}

/** Resolves with undefined if the editor closes the dialog instead. */
function askToSignIn(): Promise<Credentials | undefined> {
  const url = signInUrl();
  return url ? signInByFrame(url) : signInElsewhere();
}

/** Resolves with whether the editor has signed in. The page has the new session's token by then. */
export async function renewSession(send: Send): Promise<boolean> {
  const credentials = await askToSignIn();
  if (!credentials) return false;
  if (credentials.tempId) document.body.dataset.memberTempid = credentials.tempId;
  if (credentials.token) adoptToken(String(credentials.token));
  else await renewToken(send);
  return true;
}
