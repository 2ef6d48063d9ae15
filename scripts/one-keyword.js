function* constantsIn(node) {
  if (node.type === 'VariableDeclaration' && node.kind === 'const') yield node;
  for (const child of Object.values(node)) if (child && typeof child === 'object') yield* constantsIn(child);
}

/** A Rollup plugin that turns `const` into `let`, so that the minifier can join more declarations. */
export const oneKeyword = {
  name: 'one-keyword',
  renderChunk(code, { isEntry }) {
    if (!isEntry) return null;
    const starts = new Set([...constantsIn(this.parse(code))].map(({ start }) => start));
    // Padded, so that the source map still holds.
    return { code: code.replace(/const/g, (word, start) => (starts.has(start) ? 'let  ' : word)), map: null };
  },
};
