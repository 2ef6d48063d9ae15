// What stands between nodes in the source: line breaks and comments. It is kept when the nodes change.

export interface WrittenNode {
  html: string;
  isBlock: boolean;
  /** The place of the old node that it was. */
  partner?: number;
}

/**
 * Takes out of the gaps each pair of comments around one node, such as WordPress's `<!-- wp:a -->` and
 * `<!-- /wp:a -->`. Those are part of the node: they move and go with it, and nothing new comes between them.
 */
function takeWrappers(gaps: string[]): ([open: string, close: string] | undefined)[] {
  return gaps.slice(1).map((after, index) => {
    const [close, name] = /^\s*<!--\s*\/(\S+?)\s*-->/.exec(after) ?? [];
    const start = close ? gaps[index]!.lastIndexOf('<!--') : -1;
    const open = gaps[index]!.slice(start);
    if (start < 0 || /^<!--\s*(\S+?)(?:\s|-->)/.exec(open)?.[1] !== name) return undefined;
    gaps[index] = gaps[index]!.slice(0, start);
    gaps[index + 1] = after.slice(close!.length);
    return [open, close!];
  });
}

/** `oldGaps` has what stood before each old node, and after the last. */
export function joinWithGaps(nodes: WrittenNode[], oldGaps: string[]): string {
  const gaps = [...oldGaps];
  const wrappers = takeWrappers(gaps);
  // Any other comment outlives the paragraph after it.
  const kept = new Set(nodes.map(({ partner }) => partner));
  for (let index = 0; index < gaps.length - 1; index++)
    if (!kept.has(index) && gaps[index]!.includes('<!'))
      gaps[index + 1] = gaps[index] + gaps[index + 1]!.trimStart();
  const lineBreak = /\r?\n/.exec(oldGaps.join(''))?.[0] ?? '';
  const written = nodes.map(({ html, isBlock, partner }, index) => {
    const isNewLine = index > 0 && isBlock && nodes[index - 1]!.isBlock;
    if (partner === undefined) return (isNewLine ? lineBreak : '') + html;
    // Beside text, the space of a gap would show.
    const gap = isBlock && (!index || isNewLine) ? gaps[partner]! : gaps[partner]!.trim();
    const [open = '', close = ''] = wrappers[partner] ?? [];
    return (gap || (isNewLine && !partner ? lineBreak : '')) + open + html + close;
  });
  return written.join('') + (nodes.at(-1)?.isBlock ? gaps.at(-1) : gaps.at(-1)!.trim());
}
