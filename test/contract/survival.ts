// Checks of what becomes of an element that the page changes or removes.
import { expect } from '@open-wc/testing';
import { frame, server } from '../support/browser.js';
import { deepAll } from './page.js';

/** The elements of the light DOM, and the controls and their values in any. Doubling or losing one shows here. */
export const census = ({ stage }) => ({
  elements: [...stage.querySelectorAll('*')].map(({ localName }) => localName).sort(),
  posted: [...stage.querySelectorAll('input[name], textarea')].map(({ name, value }) => `${name}=${value}`),
  toolbars: deepAll(stage, '[part=toolbar]').length,
});

export async function expectSurvives(page, change) {
  await page.expectWorking();
  const before = census(page);
  await change(page.stage);
  await page.ready();
  expect(census(page)).to.eql(before);
  await page.expectWorking();
}

export async function expectReleased(page) {
  const { specimen } = page;
  // The first use may start what the whole page shares.
  await page.expectWorking();
  page.stage.replaceChildren();
  await frame();
  const { held } = page.window.watched;
  const shared = [...held.values()].sort();

  page.stage.innerHTML = specimen.markup;
  await page.expectWorking();
  let pending;
  if (specimen.read) {
    await server.route(specimen.read.path, null);
    specimen.read.start(page);
    pending = await server.next(specimen.read.path);
  }
  page.stage.replaceChildren();
  await frame();
  expect([...held.values()].sort()).to.eql(shared);
  await pending?.abandoned();
  page.expectNoFaults();
}
