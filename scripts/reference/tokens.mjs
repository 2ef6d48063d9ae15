// Reads the CSS tokens that all elements share. The comment above a token describes it.
import { readFileSync } from 'node:fs';

const declaration = /(?:\/\*((?:(?!\*\/)[^])*)\*\/\s*)?(--cms-[\w-]+):([^;]+);/g;
const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

export const tokens = [...readFileSync('src/theme/tokens.css', 'utf8').matchAll(declaration)]
  .map(([, comment = '', name, value]) => ({ name, description: oneLine(comment), default: oneLine(value) }))
  // A later declaration is an override, as for forced colours.
  .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
