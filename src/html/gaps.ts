// What stands between nodes in the source: line breaks and comments. It is kept when the nodes change.

export interface WrittenNode {
  html: string;
  isBlock: boolean;
  /** The place of the old node that it was. */
  partner?: number;
}

/** `oldGaps` has what stood before each old node, and after the last. */
export function joinWithGaps(nodes: WrittenNode[], oldGaps: string[]): string {
  const gaps = [...oldGaps];
  // A comment outlives the paragraph after it.
  const kept = new Set(nodes.map(({ partner }) => partner));
  for (let index = 0; index < gaps.length - 1; index++)
    if (!kept.has(index) && gaps[index]!.includes('<!'))
      gaps[index + 1] = gaps[index] + gaps[index + 1]!.trimStart();
  const lineBreak = /\r?\n/.exec(gaps.join(''))?.[0] ?? '';
  const written = nodes.map(({ html, isBlock, partner }, index) => {
    const isNewLine = index > 0 && isBlock && nodes[index - 1]!.isBlock;
    if (partner === undefined) return (isNewLine ? lineBreak : '') + html;
    // Beside text, the space of a gap would show.
    const gap = isBlock && (!index || isNewLine) ? gaps[partner]! : gaps[partner]!.trim();
    return (gap || (isNewLine && !partner ? lineBreak : '')) + html;
  });
  return written.join('') + (nodes.at(-1)?.isBlock ? gaps.at(-1) : gaps.at(-1)!.trim());
}
