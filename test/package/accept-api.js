// Adds new public names to the snapshot. It removes none: that breaks users, so it is done by hand.
import { writeFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findBrowser } from '../support/find-browser.js';
import { acceptedNames, publicNames, snapshotPath } from './public-api.js';

const { executablePath, args, env } = await findBrowser();
const browser = await chromium.launch({ executablePath, args, env });
try {
  const page = await browser.newPage();
  const names = new Set([...acceptedNames(), ...(await publicNames(page))]);
  writeFileSync(snapshotPath, `${[...names].sort().join('\n')}\n`);
} finally {
  await browser.close();
}
