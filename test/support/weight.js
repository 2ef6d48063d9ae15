import { execFileSync } from 'node:child_process';

/** A fifteenth of the 1,026,443 bytes that the stock Silverstripe list screen loads, rounded down. */
export const budget = 68_000;

/** For the recorded page editor, with all that it loads. The stock one is about eight times as heavy. */
export const editorBudget = { bytes: 200_000, files: 10 };

export const mainFiles = ['cms-elements.js', 'cms-elements.css', 'cms-legacy-bridge.js'];

export const gzipSize = (name) => execFileSync('gzip', ['-9nc', `dist/${name}`]).length;

export const weightOf = (names) => names.reduce((sum, name) => sum + gzipSize(name), 0);
