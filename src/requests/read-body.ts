import { attachmentNameOf } from '../protocol/headers.js';
import type { CmsResponse } from './types.js';

/** Undefined if the encoding is unknown or, with `fatal`, if the bytes are not in it. */
function decoded(bytes: ArrayBuffer, encoding: string | undefined, fatal = false): string | undefined {
  try {
    return encoding && new TextDecoder(encoding, { fatal }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** In the encoding that its header names. With none, in UTF-8 if it can be that, and else in the page's. */
export async function readBody(reply: Response): Promise<Pick<CmsResponse, 'text' | 'file'>> {
  const bytes = await reply.arrayBuffer();
  const type = reply.headers.get('Content-Type') ?? '';
  const ofPage = document.characterSet === 'UTF-8' ? 'windows-1252' : document.characterSet;
  const text =
    decoded(bytes, /charset="?([\w:.-]+)/i.exec(type)?.[1]) ??
    decoded(bytes, 'UTF-8', true) ??
    decoded(bytes, ofPage)!;
  const name = attachmentNameOf(reply);
  return name === undefined ? { text } : { text, file: new File([bytes], name, { type }) };
}
