import { execFileSync } from 'node:child_process';

/** Holds the list screen near its present weight. docs/performance.md has the goal, which is lower. */
export const budget = 89_500;

/** For the recorded page editor, with all that it loads. Here too the goal is lower. */
export const editorBudget = { bytes: 251_000, files: 10 };

export const mainFiles = ['cms-elements.js', 'cms-elements.css', 'cms-legacy-bridge.js'];

export const gzipSize = (name) => execFileSync('gzip', ['-9nc', `dist/${name}`]).length;

export const weightOf = (names) => names.reduce((sum, name) => sum + gzipSize(name), 0);
