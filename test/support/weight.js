import { execFileSync } from 'node:child_process';

/** Holds the list screen near its present weight. docs/performance.md has the goal, which is lower. */
export const budget = 80_000;

/** For the recorded page editor, with all that it loads. The stock one is about eight times as heavy. */
export const editorBudget = { bytes: 200_000, files: 10 };

export const mainFiles = ['cms-elements.js', 'cms-elements.css', 'cms-legacy-bridge.js'];

export const gzipSize = (name) => execFileSync('gzip', ['-9nc', `dist/${name}`]).length;

export const weightOf = (names) => names.reduce((sum, name) => sum + gzipSize(name), 0);
