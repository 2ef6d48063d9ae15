import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbidImports = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const folders = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'See "Layout" in docs/architecture.md for what this folder may import.',
});

const noJQuery = {
  regex: '^jquery',
  message: "Only legacy-bridge knows jQuery, and it uses the page's copy.",
};

const noServer = {
  regex: '^node:|^(\\.\\./)+src/server/|^\\.\\./server/index',
  message: 'That is for Node alone.',
};

const elementInternals = (prefix) => ({
  regex: `^${prefix}[a-z-]+/(?!index\\.js$)`,
  message: 'Import an element through its index.js alone.',
});

const browserSource = ['src/**/*.ts', 'components/**/*.ts', 'legacy-bridge/**/*.ts'];

// Prototype replaces or deletes these. See docs/old-pages.md.
const patchedProperties = [
  { object: 'Array', property: 'from', message: 'Use spread, or arrayOf or itemsOf of src/arrays.ts.' },
  { object: 'Object', property: 'values', message: 'Use valuesOf of src/arrays.ts.' },
  {
    property: 'scrollTo',
    message: "Use scroll(): Prototype's scrollTo() scrolls the window to the element.",
  },
];

const patchedSyntax = [
  {
    selector: "CallExpression[callee.property.name='entries'][arguments.length=0]",
    message: 'Use withIndexes of src/arrays.ts, or iterate over the collection itself.',
  },
  { selector: 'ForInStatement', message: "Use Object.keys: for...in lists Prototype's methods too." },
];

const keySyntax = [
  {
    selector: "MemberExpression[object.name='event'][property.name=/^(key|code|keyCode|isComposing)$/]",
    message: 'Read keys through src/dom/keys.ts, which knows of layouts and input methods.',
  },
];

// Where a variable of these names holds a `form`.
const formFiles = [
  'src/{forms,guarded-forms,enhance}/**',
  'components/{container,form,preview-panel}/**',
  'legacy-bridge/**',
];

const formSyntax = [
  {
    selector:
      ":matches(MemberExpression[object.name=/^(form|successor)$/], MemberExpression[object.property.name='form'])",
    message: 'A field may hide this member. Use safely() of src/dom/safely.ts.',
  },
];

const wireSyntax = [
  {
    selector: 'Literal[value=/^(X-(?!Frame-Options)[A-Z]|SecurityID$|BackURL$)/]',
    message: 'Only src/protocol spells the names of headers and tokens.',
  },
];

export default ts.config(
  { ignores: ['dist/', 'demo/data/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['test/**', 'demo/public/**'],
    languageOptions: { globals: { CmsElements: false, jQuery: false } },
  },
  // Chai's assertions are property reads.
  { files: ['test/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
  { files: browserSource, ...lit.configs['flat/recommended'] },
  { files: browserSource, ...wc.configs['flat/recommended'] },
  {
    files: [...browserSource, 'demo/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: ['error', 'smart'],
      'no-alert': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: browserSource,
    ignores: ['src/server/**'],
    rules: {
      'no-restricted-properties': ['error', ...patchedProperties],
      'no-restricted-syntax': ['error', ...patchedSyntax, ...keySyntax, ...wireSyntax],
    },
  },
  {
    files: formFiles,
    rules: {
      'no-restricted-syntax': ['error', ...patchedSyntax, ...keySyntax, ...wireSyntax, ...formSyntax],
    },
  },
  {
    files: ['src/protocol/**', 'src/dom/keys.ts'],
    rules: { 'no-restricted-syntax': ['error', ...patchedSyntax] },
  },
  forbidImports(['src/**'], noJQuery, noServer, folders('components', 'legacy-bridge', 'demo', 'test')),
  forbidImports(
    ['src/server/**'],
    noJQuery,
    folders('components', 'legacy-bridge', 'demo', 'test', 'dom', 'element'),
  ),
  forbidImports(['components/**'], noJQuery, folders('legacy-bridge', 'demo', 'test')),
  forbidImports(
    ['components/*/*'],
    noJQuery,
    noServer,
    folders('legacy-bridge', 'demo', 'test'),
    elementInternals('\\.\\./'),
  ),
  forbidImports(
    ['components/*/*/*'],
    noJQuery,
    noServer,
    folders('legacy-bridge', 'demo', 'test'),
    elementInternals('\\.\\./\\.\\./'),
  ),
  forbidImports(
    ['components/*/*/*/*'],
    noJQuery,
    noServer,
    folders('legacy-bridge', 'demo', 'test'),
    elementInternals('\\.\\./\\.\\./\\.\\./'),
  ),
  forbidImports(
    ['legacy-bridge/**'],
    noJQuery,
    noServer,
    folders('demo', 'test'),
    elementInternals('(\\.\\./)+components/'),
  ),
  forbidImports(['demo/**'], folders('src', 'components', 'legacy-bridge', 'dist', 'test')),
);
