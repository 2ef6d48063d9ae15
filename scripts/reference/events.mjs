// Reads the kit's events from their typed map.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const path = 'src/events/event-map.ts';
const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);

const oneLine = (text) => text.replace(/\s+/g, ' ').replace(/^\| |;(?= })/g, '');

const unions = new Map(
  source.statements
    .filter((node) => ts.isTypeAliasDeclaration(node) && node.type.types?.every(ts.isLiteralTypeNode))
    .map(({ name, type }) => [name.text, oneLine(type.getText())]),
);

/** Puts the values in place of a name such as `PreviewMode`, so that a code editor can offer them. */
export const spellOut = (type) => oneLine(type).replace(/\w+/g, (word) => unions.get(word) ?? word);

const kinds = new Map(
  source.statements
    .filter(ts.isVariableStatement)
    .map((node) => node.declarationList.declarations[0])
    .find(({ name }) => name.text === 'eventKinds')
    .initializer.properties.map(({ name, initializer }) => [name.text, initializer.text]),
);

export const events = source.statements
  .find(({ name }) => name?.text === 'CmsEventMap')
  .members.map(({ name, type, jsDoc }) => ({
    name: name.text,
    kind: kinds.get(name.text),
    detail: spellOut(type.getText()),
    description: oneLine(jsDoc?.[0].comment ?? ''),
  }));
