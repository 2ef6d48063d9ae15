import { execFileSync } from 'node:child_process';

const files = ['cms-elements.js', 'cms-elements.css', 'cms-legacy-bridge.js'];
const sizes = files.map((name) => [name, execFileSync('gzip', ['-9nc', `dist/${name}`]).length]);

console.log('Bytes with gzip -9');
console.table(Object.fromEntries([...sizes, ['together', sizes.reduce((sum, [, size]) => sum + size, 0)]]));
