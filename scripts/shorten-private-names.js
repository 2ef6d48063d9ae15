import MagicString from 'magic-string';
import ts from 'typescript';

const isPrivate = (declaration) => ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private;

/** Every mention of a private member in a file: the class that has it, and what must stand around its new name. */
function mentionsIn(file, checker) {
  const mentions = [];
  const note = (node, symbol, spell = (short) => short) => {
    const declaration = symbol?.declarations?.find(isPrivate);
    if (declaration?.getSourceFile() === file)
      mentions.push({ node, spell, owner: ts.findAncestor(declaration, ts.isClassLike) });
  };
  // The checker cannot follow a name through `Object.assign(this, { name })` or `this['name']`, so those stay.
  const keys = new Set();
  const visit = (node) => {
    const { parent, text } = node;
    if (
      ts.isStringLiteralLike(node) ||
      (ts.isObjectLiteralExpression(parent?.parent ?? file) && parent.name === node)
    )
      keys.add(text);
    if (!ts.isIdentifier(node)) ts.forEachChild(node, visit);
    else if (ts.isObjectBindingPattern(parent.parent) && parent.name === node && !parent.propertyName)
      note(node, checker.getTypeAtLocation(parent.parent).getProperty(text), (short) => `${short}: ${text}`);
    else note(node, checker.getSymbolAtLocation(node));
  };
  visit(file);
  return mentions.filter(({ node }) => !keys.has(node.text));
}

/** How many of the project's own classes stand above this one. */
function depthOf(owner, checker) {
  const extended = owner.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const base = extended && checker.getTypeAtLocation(extended.types[0]).symbol?.valueDeclaration;
  return base && ts.isClassLike(base) && !base.getSourceFile().isDeclarationFile
    ? depthOf(base, checker) + 1
    : 0;
}

/**
 * A Rollup plugin that gives private members short names. A minifier cannot, since only the type checker knows
 * which `.name` is one. They are numbered file by file, so that the same few names recur and compress well, and
 * marked by depth, so that no class takes a name of its base's.
 */
export function shortenPrivateNames() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  return {
    name: 'shorten-private-names',
    transform(code, id) {
      const file = /\bprivate\b/.test(code) && program.getSourceFile(id);
      if (!file) return null;
      const source = new MagicString(code);
      const names = [];
      for (const { node, spell, owner } of mentionsIn(file, checker)) {
        if (!names.includes(node.text)) names.push(node.text);
        const short = `${'$'.repeat(depthOf(owner, checker) + 1)}${names.indexOf(node.text).toString(36)}`;
        source.update(node.getStart(), node.end, spell(short));
      }
      return { code: source.toString(), map: source.generateMap({ hires: 'boundary' }) };
    },
  };
}
