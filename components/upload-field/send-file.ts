import type { StoredFile } from '../../src/events/event-map.js';
import { parseJson, RequestError } from '../../src/requests/errors.js';
import type { CmsRequest, CmsResponse, SendInit } from '../../src/requests/types.js';
import { t } from '../../src/translations/translate.js';
import type { UploadSettings } from './settings.js';

export type SendFile = (
  file: File,
  settings: UploadSettings,
  options: Pick<CmsRequest, 'signal' | 'onUploadProgress'>,
) => Promise<StoredFile>;

function storedFileIn(response: CmsResponse): StoredFile {
  const [stored] = [parseJson(response)].flat() as (Partial<StoredFile> | undefined)[];
  const id = stored?.id;
  if (id && (typeof id === 'string' || typeof id === 'number')) return { ...stored, id };
  throw new RequestError(t('requestUnexpected'), response);
}

/** One multipart POST per file. The answer is the stored file as JSON, alone or in a list. */
export function multipartSender(send: SendInit): SendFile {
  return async (file, { url, uploadName, folder }, options) => {
    const body = new FormData();
    if (folder !== undefined) body.append('ParentID', folder);
    body.append(uploadName, file);
    const response = await send({
      url,
      body,
      headers: { Accept: 'application/json' },
      quiet: true,
      ...options,
    });
    return { name: file.name, size: file.size, ...storedFileIn(response) };
  };
}
