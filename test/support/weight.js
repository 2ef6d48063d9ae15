import { execFileSync } from 'node:child_process';

/** A twentieth of the 1,026,443 bytes that the stock Silverstripe list screen loads, rounded down to 50 KiB. */
export const budget = 51_200;

export const mainFiles = ['cms-elements.js', 'cms-elements.css', 'cms-legacy-bridge.js'];

export const gzipSize = (name) => execFileSync('gzip', ['-9nc', `dist/${name}`]).length;

export const weightOf = (names) => names.reduce((sum, name) => sum + gzipSize(name), 0);
