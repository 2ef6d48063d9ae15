import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const files = ['cms-elements.js', 'cms-elements.css', 'cms-legacy-bridge.js'];
const sizesOf = (names) => names.map((name) => [name, execFileSync('gzip', ['-9nc', `dist/${name}`]).length]);
const sizes = sizesOf(files);
const onFirstUse = sizesOf(
  readdirSync('dist').filter((name) => name.endsWith('.js') && !files.includes(name)),
);

console.log('Bytes with gzip -9');
console.table(
  Object.fromEntries([...sizes, ['together', sizes.reduce((sum, [, size]) => sum + size, 0)], ...onFirstUse]),
);
