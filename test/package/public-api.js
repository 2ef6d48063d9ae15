// The names that users can rely on, read from what was built.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import ts from 'typescript';
import { events } from '../../scripts/reference/events.mjs';
import { bridge, kit } from '../support/script-tags.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { exports, customElements } = readJson('package.json');
const typed = Object.entries(exports).filter(([, target]) => target.default?.endsWith('.js'));
const entryName = (subpath) => `cms-elements${subpath.slice(1)}`;

export const snapshotPath = 'test/package/public-api.txt';
export const entries = typed.map(([subpath]) => entryName(subpath));
export const manifest = readJson(customElements);
export const classes = manifest.modules.flatMap(({ declarations = [] }) => declarations);
export const elements = classes.filter(({ tagName }) => tagName);
export const tags = elements.map(({ tagName }) => tagName).sort();

/** Values from the modules themselves, and whatever else their declarations export as types. */
async function exportedNames() {
  const program = ts.createProgram(
    typed.map(([, { types }]) => types),
    { noLib: true, types: [], module: ts.ModuleKind.NodeNext },
  );
  const checker = program.getTypeChecker();
  const names = Object.keys(exports).map((subpath) => `entry ${entryName(subpath)}`);
  for (const [subpath, { types }] of typed) {
    const values = Object.keys(await import(entryName(subpath)));
    const declared = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
    for (const name of new Set([...values, ...declared.map((symbol) => symbol.name)]))
      names.push(`${values.includes(name) ? 'export' : 'type'} ${entryName(subpath)} ${name}`);
  }
  return names;
}

async function globalNames(page) {
  await page.route('**/kit/*', (route) => route.fulfill({ path: `dist/${basename(route.request().url())}` }));
  await page.route('**/', (route) => route.fulfill({ contentType: 'text/html', body: kit + bridge }));
  await page.goto('http://127.0.0.1/');
  return page.evaluate(() => {
    const namesIn = (object, prefix) =>
      Object.entries(object).flatMap(([key, value]) => [
        `${prefix}.${key}`,
        ...(value?.constructor === Object ? namesIn(value, `${prefix}.${key}`) : []),
      ]);
    return namesIn(CmsElements, 'global CmsElements');
  });
}

function elementNames(element) {
  const lists = {
    attribute: 'attributes',
    member: 'members',
    fires: 'events',
    slot: 'slots',
    part: 'cssParts',
  };
  return [
    `tag ${element.tagName}`,
    ...Object.entries(lists).flatMap(([kind, key]) =>
      (element[key] ?? []).map(({ name }) => `tag ${element.tagName} ${kind} ${name || '(default)'}`),
    ),
    ...element.cssProperties.map(({ name }) => `token ${name}`),
  ];
}

/** One line for each name, sorted. `page` is an empty browser page. */
export async function publicNames(page) {
  const names = [
    ...(await exportedNames()),
    ...(await globalNames(page)),
    ...elements.flatMap(elementNames),
    ...events.map(({ name }) => `event ${name}`),
  ];
  return [...new Set(names)].sort();
}

export const acceptedNames = () => readFileSync(snapshotPath, 'utf8').split(/\r?\n/).filter(Boolean);
