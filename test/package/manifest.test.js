// Holds custom-elements.json against the built classes and their source.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as kit from 'cms-elements';
import ts from 'typescript';
import { page, path as referencePath } from '../../scripts/reference/page.mjs';
import { classes, elements, manifest, tags } from './public-api.js';

const read = (path) => readFileSync(path, 'utf8');
const names = (list = []) => list.map(({ name }) => name).sort();
const distinct = (list) => [...new Set(list)].sort();
const found = (code, pattern) => distinct([...code.matchAll(pattern)].map((match) => match[1] ?? ''));
const without = (list, others) => list.filter((name) => !others.includes(name));

const sourceIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.(ts|css)$/.test(name))
    .map((name) => read(join(folder, name)))
    .join('\n');

/** What TypeScript lets a user reach, as the class's own declaration file has it. */
function declaredMembers({ name }) {
  const { path } = manifest.modules.find(({ declarations = [] }) => names(declarations).includes(name));
  const typesPath = path.replace('/modules/', '/types/').replace(/\.js$/, '.d.ts');
  const file = ts.createSourceFile(typesPath, read(typesPath), ts.ScriptTarget.Latest, true);
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
  const { members } = file.statements.find((node) => ts.isClassDeclaration(node) && node.name.text === name);
  const namesOf = (list) => distinct(list.flatMap((member) => member.name?.text ?? []));
  return without(
    namesOf(members.filter((member) => !(ts.getCombinedModifierFlags(member) & hidden))),
    namesOf(members.filter((member) => member.getFullText().includes('@internal'))),
  ).filter((each) => !/^#|Callback$|^(properties|styles|observedAttributes|formAssociated)$/.test(each));
}

test('the manifest has a tag for each folder of components', () => {
  const folders = readdirSync('components', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  assert.deepEqual(tags, folders.map(({ name }) => `cms-${name}`).sort());
});

test('each module that it names is in the package, and exports what it says', async () => {
  const referred = found(JSON.stringify(manifest), /"module":"([^"]+)"/g);
  const paths = manifest.modules.map(({ path }) => path);
  assert.deepEqual(without(referred, paths), []);
  for (const { path, exports } of manifest.modules) {
    const module = await import(pathToFileURL(path));
    for (const { kind, name, declaration } of exports) {
      const declared = (await import(pathToFileURL(declaration.module)))[declaration.name];
      assert.equal(typeof declared, 'function', declaration.name);
      assert.equal(kind === 'js' ? module[name] : customElements.get(name), declared, `${path}: ${name}`);
    }
  }
});

test('it lists the public members of each class, and no others', () => {
  for (const each of classes) {
    const own = each.members.filter(({ inheritedFrom }) => !inheritedFrom);
    assert.deepEqual(names(own), declaredMembers(each), each.name);
  }
});

test('everything in it is described, and each attribute has a type', () => {
  const lists = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties'];
  const bare = classes.flatMap((each) =>
    [each, ...lists.flatMap((list) => each[list] ?? [])]
      .filter((item) => !item.description || (each.attributes.includes(item) && !item.type))
      .map(({ name }) => (name.startsWith('--') ? name : `${each.name}: ${name}`)),
  );
  assert.deepEqual(distinct(bare), []);
});

// What the kit sets through the CSSOM is no token, whichever element reads it.
const setByCode = found(sourceIn('components'), /setProperty\('([\w-]+)/g);

for (const element of elements) {
  test(`${element.tagName} is described as it is`, () => {
    const source = sourceIn(element.tagName.replace('cms-', 'components/'));
    const code = source.replace(/\/\*[^]*?\*\//g, '');
    const internal = found(source, /@internal.*\s+@property\(\) (\w+)/g);
    const byHand = /\b(?:this|host|field)\.(?:get|has)Attribute\('([\w-]+)'/g;
    const passedOn = found(code.match(/sharedAttributes = \[.*\]/)?.[0] ?? '', /'([\w-]+)'/g);
    assert.deepEqual(
      names(element.attributes),
      without(
        distinct([...kit[element.name].observedAttributes, ...found(code, byHand), ...passedOn]),
        internal,
      ),
    );
    assert.deepEqual(names(element.cssParts), found(code, /\spart(?:="|: ')([\w-]+)/g));

    const slotTags = code.match(/<slot[^>]*>/g) ?? [];
    const slots = slotTags.flatMap((tag) => (tag.includes('name=') ? found(tag, /['"]([\w-]+)['"]/g) : ''));
    assert.deepEqual(names(element.slots), distinct(slots));

    // A command that it sends to another element is not one of its own events.
    const tracking = code.includes('new GuardedForms') ? read('src/guarded-forms/tracked-form.ts') : '';
    const fired = found(code + tracking, /(?:emitCmsEvent\(|emitOn\((?!target as)[^,]+,)\s*'(cms\.[\w-]+)'/g);
    assert.deepEqual(
      names(element.events).filter((name) => name.startsWith('cms.')),
      fired,
    );

    const tokens = without(found(code, /var\((--cms-[\w-]+)/g), setByCode);
    assert.deepEqual(without(tokens, names(element.cssProperties)), []);
    assert.deepEqual(
      without(names(element.cssProperties), found(code + read('src/theme/tokens.css'), /(--cms-[\w-]+)/g)),
      [],
    );
  });
}

test('the reference is what `npm run reference` writes', () => {
  assert.ok(read(referencePath) === page, `${referencePath} is out of date.`);
});
