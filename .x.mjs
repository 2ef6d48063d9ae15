import { minify } from 'terser';
import { transformSync } from 'esbuild';
import fs from 'fs';
import { execFileSync } from 'child_process';
import { transform } from 'lightningcss';
const gz = (s) => execFileSync('gzip', ['-9nc'], { input: s }).length;
const src = ['cms-elements.js', 'cms-legacy-bridge.js'].map((f) => fs.readFileSync('/tmp/raw/' + f, 'utf8'));
const t =
  (c = {}, o = {}) =>
  async (s) =>
    (await minify(s, { ecma: 2020, compress: { passes: 2, ...c }, ...o })).code;
const es = (s) =>
  transformSync(s, { minify: true, target: 'es2022', legalComments: 'eof', charset: 'utf8' }).code;
const v = {
  base: t(),
  esThenT: (s) => t()(es(s)),
  tThenEs: async (s) => es(await t()(s)),
  letT: (s) => t()(s.replace(/\bconst /g, 'let ')),
  noRF: t({ reduce_funcs: false }),
  inl1: t({ inline: 1 }),
  hoistF: t({ hoist_funs: true }),
  noseq: t({ sequences: false }),
  ua: t({ unsafe_arrows: true }),
  nocomm: t({}, { format: { comments: false } }),
  nocmp: t({ comparisons: false }),
  lhs: t({ lhs_constants: false }),
  nocv: t({ collapse_vars: false }),
  nojoin: t({ join_vars: false }),
  noifr: t({ if_return: false }),
  nobool: t({ booleans: false }),
  wrap: t({}, { format: { wrap_func_args: false } }),
};
for (const [k, f] of Object.entries(v)) {
  const r = [];
  for (const s of src) r.push(gz(await f(s)));
  console.log(k, r, r[0] + r[1]);
}
const css = fs.readFileSync('dist/cms-elements.css');
console.log(gz(css), gz(transform({ code: css, minify: true, filename: 'a.css' }).code));
