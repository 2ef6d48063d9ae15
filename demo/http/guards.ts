import { bodyLimit } from 'hono/body-limit';

/** Room for the largest CSV file. Uploads have a limit of their own. */
const [largestBody, multipartOverhead] = [5 * 1024 ** 2, 64 * 1024];

export const limitBody = bodyLimit({
  maxSize: largestBody + multipartOverhead,
  onError: (c) => c.text(`That is too large. The limit is ${largestBody / 1024 ** 2} MB.`, 413),
});
