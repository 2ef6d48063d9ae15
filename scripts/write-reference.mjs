import { writeFileSync } from 'node:fs';
import { page, path } from './reference/page.mjs';

writeFileSync(path, page);
