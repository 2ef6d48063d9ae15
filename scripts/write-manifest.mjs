import { writeFileSync } from 'node:fs';
import { manifest } from './reference/manifest.mjs';

writeFileSync('dist/custom-elements.json', JSON.stringify(manifest));
