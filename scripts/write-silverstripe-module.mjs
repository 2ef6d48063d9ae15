// Writes dist/silverstripe: the module's PHP and YAML, with the built files and the libraries that it offers.
import { cpSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';

const built = readdirSync('dist').filter((name) => /\.(js|css)$/.test(name));
const files = [
  ...built.map((name) => `dist/${name}`),
  'node_modules/jquery/dist/jquery.min.js',
  'node_modules/jquery-ui-dist/jquery-ui.min.js',
  'node_modules/jquery-ui-dist/jquery-ui.structure.min.css',
];

cpSync('silverstripe', 'dist/silverstripe', { recursive: true });
cpSync('LICENSE', 'dist/silverstripe/LICENSE');
for (const file of files) cpSync(file, `dist/silverstripe/client/${basename(file)}`);
