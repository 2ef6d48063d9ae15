import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createFolder } from './folders.js';
import type { FileLibrary } from './library.js';

function landscape([sky, sun, far, near]: string[]): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1200 420" width="1200" height="420">
    <path fill="${sky}" d="M0 0h1200v420H0z"/><circle fill="${sun}" cx="700" cy="160" r="70"/>
    <path fill="${far}" d="M0 270Q220 140 470 250T900 230T1200 220V420H0z"/>
    <path fill="${near}" d="M0 350Q320 250 640 330T1200 290V420H0z"/></svg>`;
}

/** The first two are the banners of the sample pages. */
const samples = {
  'morning-hills.svg': landscape(['#dcebe6', '#f4c877', '#8fb8a8', '#4c8577']),
  'evening-dunes.svg': landscape(['#f6e3d0', '#e8875f', '#d3a684', '#9a6b58']),
  'winter-moor.svg': landscape(['#dfe6f2', '#fff', '#a9b6cf', '#66759a']),
  'opening-hours.txt': 'Monday to Friday, nine to four.\n',
};

export async function addSampleFiles(library: FileLibrary): Promise<void> {
  const scratch = await mkdtemp(join(tmpdir(), 'cms-demo-'));
  const documents = await createFolder(library.db, 0, 'Documents');
  for (const [index, [name, content]] of Object.entries(samples).entries()) {
    const path = join(scratch, name);
    await writeFile(path, content);
    const upload = { name, path, size: Buffer.byteLength(content), conflict: 'rename' } as const;
    const file = await library.add(name.endsWith('.txt') ? documents : 0, upload);
    if (index < 2) await library.publish(file);
  }
  await rm(scratch, { recursive: true });
}
