// The text of docs/reference.md.
import { format, resolveConfig } from 'prettier';
import { events } from './events.mjs';
import { classes, elements } from './manifest.mjs';
import { tokens } from './tokens.mjs';

export const path = 'docs/reference.md';

const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const typeOf = (item) => code(item.type?.text.replace(' | undefined', ''));
const isOwn = ({ inheritedFrom }) => !inheritedFrom;

function table(headings, rows) {
  if (!rows.length) return '';
  const lines = [headings, headings.map(() => '-'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`);
  return `${lines.join('\n')}\n\n`;
}

/** Only a property that departs from the rule at the top of the page is named. */
function propertyNote({ name, fieldName }) {
  if (!fieldName) return '*';
  const usual = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  return fieldName === usual ? '' : ` (${code(fieldName)})`;
}

function attributeRow(attribute) {
  const preset = /^('.+'|\d+)$/.test(attribute.default) ? ` Default: ${code(attribute.default)}.` : '';
  return [code(attribute.name) + propertyNote(attribute), typeOf(attribute), attribute.description + preset];
}

function memberRow(member, owner) {
  const name = (member.static ? `${owner.name}.` : '') + member.name;
  if (member.kind === 'field')
    return [code(name), typeOf(member) + (member.readonly ? ', read-only' : ''), member.description];
  const parameters = (member.parameters ?? []).map(
    (each) => each.name + (each.optional || each.default ? '?' : ''),
  );
  const result = typeOf(member.return ?? {}).replace('`void`', '');
  return [code(`${name}(${parameters.join(', ')})`), result, member.description];
}

function membersOf(owner) {
  const rows = owner.members.filter((member) => isOwn(member) && !member.attribute);
  return table(
    ['Member', 'Type or result', 'Meaning'],
    rows.map((member) => memberRow(member, owner)),
  );
}

function elementSection(element) {
  const { tagName, name, superclass, description, attributes = [], slots = [], cssParts = [] } = element;
  const reflected = element.members
    .filter(({ reflects }) => reflects)
    .map(({ attribute }) => code(attribute));
  const fired = element.events.map((event) =>
    events.some((known) => known.name === event.name)
      ? code(event.name)
      : `${code(event.name)} (${event.description?.replace(/^.|\.$/g, (end) => (end === '.' ? '' : end.toLowerCase()))})`,
  );
  const hooks = [
    ...slots.map((slot) => [slot.name ? code(`slot="${slot.name}"`) : 'Children', slot.description]),
    ...cssParts.map((part) => [code(`::part(${part.name})`), part.description]),
    ...element.cssProperties
      .filter((property) => !tokens.some((token) => token.name === property.name))
      .map((own) => [code(own.name), `${own.description} Default: ${code(own.default)}.`]),
  ];
  const base = `[${code(superclass.name)}](#${superclass.name.toLowerCase()})`;
  return [
    `### ${tagName}\n\n${description}\n\n`,
    `${code(name)} is in ${code(tagName.replace('cms-', 'cms-elements/'))}.`,
    superclass.name === 'CmsElement' ? '' : ` It extends ${base}.`,
    fired.length ? ` It fires ${fired.join(', ')}.` : '',
    reflected.length ? ` It keeps these attributes up to date: ${reflected.join(', ')}.` : '',
    '\n\n',
    table(['Attribute', 'Type', 'Meaning'], attributes.map(attributeRow)),
    membersOf(element),
    table(['Slot, part or token', 'Meaning'], hooks),
  ].join('');
}

const baseSection = (base) => `### ${base.name}\n\n${base.description}\n\n${membersOf(base)}`;

const eventTable = (kind) =>
  table(
    ['Event', 'Meaning', 'Detail'],
    events
      .filter((event) => event.kind === kind)
      .map(({ name, detail, description }) => [
        code(name),
        description,
        detail === 'null' ? '' : code(detail),
      ]),
  );

const markdown = `# Reference

<!-- Written by \`npm run reference\` from the comments in the source. Edit those, not this page. -->

${elements.map(({ tagName }) => `[${tagName}](#${tagName})`).join(' · ')} ·
[Base classes](#base-classes) · [Events](#events) · [Tokens](#tokens)

## Elements

Each extends [\`CmsElement\`](#cmselement). An attribute has a property of its name in camel case, or of the name in
brackets; one with an asterisk has none.

${elements.map(elementSection).join('')}
## Base classes

${classes
  .filter(({ tagName }) => !tagName)
  .map(baseSection)
  .join('')}
## Events

[Events](events.md) says how to send and hear them.

### Commands

Anyone may send these. Cancel one to keep the kit from obeying it.

${eventTable('command')}
### Before

Cancel one to stop what is about to happen.

${eventTable('before')}
### After

${eventTable('after')}
## Tokens

All elements share these. [Theming](theming.md) says how to set them.

${table(
  ['Token', 'Meaning', 'Default'],
  tokens.map((token) => [code(token.name), token.description, code(token.default)]),
)}`;

export const page = await format(markdown, { ...(await resolveConfig(path)), filepath: path });
