import type { CmsResponse } from '../requests/types.js';

export function parseJson(response: CmsResponse): unknown {
  try {
    return JSON.parse(response.text);
  } catch {
    return undefined;
  }
}
