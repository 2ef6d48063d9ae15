import assert from 'node:assert/strict';
import { test } from 'node:test';
import { newPage } from '../support/launch.js';
import { acceptedNames, publicNames } from './public-api.js';

const without = (names, others) => names.filter((name) => !others.includes(name));

test('the public API', async (t) => {
  const [accepted, present] = [acceptedNames(), await publicNames(await newPage(t))];
  await t.test('has lost no name', () => assert.deepEqual(without(accepted, present), []));
  await t.test('has no name that `npm run api:accept` has yet to record', () =>
    assert.deepEqual(without(present, accepted), []),
  );
});
