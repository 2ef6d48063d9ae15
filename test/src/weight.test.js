import assert from 'node:assert/strict';
import { test } from 'node:test';
import { budget, mainFiles, weightOf } from '../support/weight.js';

test(`the three files together are at most ${budget} bytes with gzip -9`, () => {
  const weight = weightOf(mainFiles);
  assert.ok(weight <= budget, `They weigh ${weight}.`);
});
