// The Custom Elements Manifest: what the analyzer finds in the classes, cut down to what the package exports.
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { events, spellOut } from './events.mjs';
import { tokens } from './tokens.mjs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const moduleOf = (source) => `dist/modules/${source.replace(/^\//, '').replace(/\.ts$/, '.js')}`;

const sources = ['components', 'src/element']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((path) => path.endsWith('.ts'))
  .sort()
  .map((path) => [path.replaceAll('\\', '/'), readFileSync(path, 'utf8')])
  .filter(([, code]) => /^export class Cms/m.test(code))
  .map(([path, code]) => ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true));

const isPublic = ({ privacy = 'public', name }) =>
  privacy === 'public' && !/^#|Callback$|^(properties|styles|observedAttributes|formAssociated)$/.test(name);

function describeEvent(fired) {
  const known = events.find(({ name }) => name === fired.name);
  if (!known) return fired;
  return { ...fired, description: known.description, type: { text: `CustomEvent<${known.detail}>` } };
}

/** Leads a reference to the built module, and spells out a type. */
function forPackage(key, value) {
  if (key === 'module' && typeof value === 'string') return moduleOf(value);
  return key === 'type' && value?.text ? { text: spellOut(value.text) } : value;
}

/** An attribute that the element reads by hand is not declared with its property. */
function withField(attribute, members) {
  const field = members.find(({ kind, name }) => kind === 'field' && name.toLowerCase() === attribute.name);
  return { fieldName: field?.name, ...attribute };
}

function publicPart(declaration) {
  const { attributes = [], events: fired = [], cssProperties = [], tagName } = declaration;
  const members = declaration.members.filter(isPublic);
  const described = {
    ...declaration,
    members,
    attributes: attributes.map((attribute) => withField(attribute, members)),
    ...(tagName && { events: fired.map(describeEvent), cssProperties: [...cssProperties, ...tokens] }),
  };
  return JSON.parse(JSON.stringify(described), forPackage);
}

/** The module that declares a class, and for an element the entry point that registers it. */
function modulesFor(source, declaration) {
  const { name, tagName } = declaration;
  const path = moduleOf(source);
  const exported = { kind: 'js', name, declaration: { name, module: path } };
  const own = {
    kind: 'javascript-module',
    path,
    declarations: [publicPart(declaration)],
    exports: [exported],
  };
  if (!tagName) return [own];
  const entry = exports[`./${tagName.replace('cms-', '')}`]?.default;
  if (!entry) throw new Error(`<${tagName}> has no entry in the "exports" of package.json.`);
  const definition = { ...exported, kind: 'custom-element-definition', name: tagName };
  return [
    own,
    { kind: 'javascript-module', path: entry.slice(2), declarations: [], exports: [exported, definition] },
  ];
}

/** The analyzer takes all of `static properties` for public attributes, private and internal ones too. */
const withoutHidden = {
  name: 'without-hidden',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isPropertyDeclaration(node) || !/@internal|^\s*private /m.test(node.getFullText())) return;
    const owner = moduleDoc.declarations.find(({ name }) => name === node.parent.name?.text);
    if (!owner) return;
    owner.members = owner.members.filter(({ name }) => name !== node.name.text);
    owner.attributes = owner.attributes?.filter(({ fieldName }) => fieldName !== node.name.text);
  },
};

const { schemaVersion, modules } = create({ modules: sources, plugins: [...litPlugin(), withoutHidden] });

export const manifest = {
  schemaVersion,
  modules: modules.flatMap(({ path, declarations }) =>
    declarations.filter(({ kind }) => kind === 'class').flatMap((each) => modulesFor(path, each)),
  ),
};

export const classes = manifest.modules.flatMap(({ declarations = [] }) => declarations);
export const elements = classes.filter(({ tagName }) => tagName);
