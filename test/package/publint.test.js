import assert from 'node:assert/strict';
import { test } from 'node:test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';

/** A classic script is no module of either kind. publint takes jQuery, and a string in the CSV parser, for CommonJS. */
const isOfClassicScript = ({ code, args }) =>
  code === 'FILE_INVALID_FORMAT' &&
  /\/dist\/(silverstripe\/client\/)?(cms-csv-\w+|jquery\.min)\.js$/.test(args.actualFilePath);

test('publint finds no fault with the package', async () => {
  const { messages, pkg } = await publint({ strict: true, level: 'warning' });
  const faults = messages.filter((message) => !isOfClassicScript(message));
  assert.deepEqual(
    faults.map((message) => formatMessage(message, pkg)),
    [],
  );
});
