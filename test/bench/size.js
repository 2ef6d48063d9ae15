import { readdirSync } from 'node:fs';
import { gzipSize, mainFiles, weightOf } from '../support/weight.js';

const sizesOf = (names) => Object.fromEntries(names.map((name) => [name, gzipSize(name)]));
const others = readdirSync('dist').filter((name) => name.endsWith('.js') && !mainFiles.includes(name));

console.log('Bytes with gzip -9');
console.table({ ...sizesOf(mainFiles), together: weightOf(mainFiles), ...sizesOf(others) });
