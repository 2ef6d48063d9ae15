// What the toolbar offers, and what of it the rules have to allow.
import type { RuleSet } from '../../../src/html/rule-set.js';
import type { MessageKey } from '../../../src/translations/english.js';
import type { Surface } from '../engine/surface.js';

export interface Command {
  name: string;
  label: MessageKey;
  /** Strokes on a 20 × 20 grid. */
  path: string;
  /** With Ctrl or Cmd. */
  key?: string;
  isAllowed(rules: RuleSet): boolean;
  isOn?(surface: Surface): boolean;
  run(surface: Surface): unknown;
}

const blockSelector = 'p, h1, h2, h3, h4, h5, h6, pre, address, div, li, td, th, dd, dt';

function selectedBlocks({ engine }: Surface): HTMLElement[] {
  const blocks: HTMLElement[] = [];
  engine.saveUndoState().forEachBlock((block) => void blocks.push(block), false);
  return blocks;
}

/** The tag of the text at the caret. Loose text counts as a paragraph. */
export const blockTagAt = (surface: Surface): string =>
  surface.closest(blockSelector)?.localName.replace(/^(?!h\d|pre).*/, 'p') ?? 'p';

export function setBlockTag(surface: Surface, tag: string): void {
  for (const block of selectedBlocks(surface)) {
    if (block.matches('p, h1, h2, h3, h4, h5, h6, pre, address, div')) surface.replace(block, tag);
    else if (tag !== 'p') {
      // A cell or an item has to stay one.
      const inner = surface.make(tag, []);
      inner.append(...block.childNodes);
      surface.select(block.appendChild(inner), false);
    }
  }
}

function format(name: string, label: MessageKey, key: string, tags: string[], path: string): Command {
  const isOn = ({ engine }: Surface): boolean => engine.hasFormat(key);
  const run = (surface: Surface): unknown =>
    surface.engine.changeFormat(isOn(surface) ? null : { tag: key }, { tag: key });
  return { name, label, key, path, isOn, run, isAllowed: (rules) => tags.some((tag) => rules.allows(tag)) };
}

function list(name: string, label: MessageKey, tag: 'ul' | 'ol', path: string): Command {
  const isOn = (surface: Surface): boolean => surface.closest('ul, ol')?.localName === tag;
  const run = (surface: Surface): unknown =>
    surface.engine[isOn(surface) ? 'removeList' : tag === 'ul' ? 'makeUnorderedList' : 'makeOrderedList']();
  return { name, label, path, isOn, run, isAllowed: (rules) => rules.allows(tag) && rules.allows('li') };
}

/** By the classes that Silverstripe's themes have. */
function alignment(side: string, label: MessageKey, path: string): Command {
  const isOn = (surface: Surface): boolean =>
    Boolean(surface.closest(blockSelector)?.classList.contains(`text-${side}`));
  function run(surface: Surface): void {
    const wanted = isOn(surface) ? [] : [`text-${side}`];
    for (const block of selectedBlocks(surface)) {
      const attributes = surface.attributesOf(block);
      const classes = [
        ...(attributes.get('class')?.match(/\S+/g) ?? []).filter(
          (each) => !/^text-(left|center|right|justify)$/.test(each),
        ),
        ...wanted,
      ];
      attributes
        .set('class', classes.join(' '))
        .set(
          'style',
          attributes
            .get('style')
            ?.replace(/text-align\s*:[^;]*;?/gi, '')
            .trim() ?? '',
        )
        .delete('align');
      const tag = surface.fromEditor.isBare(block) ? 'p' : block.localName;
      surface.replace(
        block,
        tag,
        [...attributes].filter(([name, value]) => value || !/^(class|style)$/.test(name)),
      );
    }
  }
  return { name: side, label, path, isOn, run, isAllowed: (rules) => rules.allows('p', 'class') };
}

const isQuoted = (surface: Surface): boolean => Boolean(surface.closest('blockquote'));

export const textCommands: Command[][] = [
  [
    format('bold', 'editorBold', 'b', ['strong', 'b'], 'M6 4h5a3 3 0 0 1 0 6H6zm0 6h6a3 3 0 0 1 0 6H6z'),
    format('italic', 'editorItalic', 'i', ['em', 'i'], 'M8.5 4h6m-9 12h6M11.5 4l-3 12'),
    format('underline', 'editorUnderline', 'u', ['u'], 'M6 3.5V9a4 4 0 0 0 8 0V3.5M5 16.5h10'),
    {
      name: 'clear',
      label: 'editorClear',
      path: 'M5 4h10M10 4 7.5 16M12 12l4.5 4.5m0-4.5L12 16.5',
      isAllowed: () => true,
      run: clearFormats,
    },
  ],
  [
    list('bullets', 'editorBullets', 'ul', 'M8 5h9M8 10h9M8 15h9M4 5h.01M4 10h.01M4 15h.01'),
    list(
      'numbers',
      'editorNumbers',
      'ol',
      'M9 5h8M9 10h8M9 15h8M3.5 4.5l1-1V8M3 12.5c1-1.5 3.5 0 1.5 2L3 16.5h3',
    ),
    {
      name: 'quote',
      label: 'editorQuote',
      path: 'M8 10H4V5.5h4V11c0 2-1 3.5-3 4m11-5h-4V5.5h4V11c0 2-1 3.5-3 4',
      isAllowed: (rules) => rules.allows('blockquote'),
      isOn: isQuoted,
      run: (surface) => surface.engine[isQuoted(surface) ? 'decreaseQuoteLevel' : 'increaseQuoteLevel'](),
    },
  ],
  [
    alignment('left', 'editorLeft', 'M3 5h14M3 10h8M3 15h11'),
    alignment('center', 'editorCenter', 'M3 5h14M6 10h8M4.5 15h11'),
    alignment('right', 'editorRight', 'M3 5h14M9 10h8M6 15h11'),
  ],
];

/** Links and blocks stay. */
function clearFormats({ engine }: Surface): void {
  for (const tag of 'B I U S SUB SUP SPAN FONT SMALL CODE'.split(' ')) engine.changeFormat(null, { tag });
}

export const historyCommands: Command[] = [
  {
    name: 'undo',
    label: 'editorUndo',
    path: 'M7 4 3.5 7.5 7 11M4 7.5h8a4.2 4.2 0 0 1 0 8.5H9',
    isAllowed: () => true,
    run: ({ engine }) => engine.undo(),
  },
  {
    name: 'redo',
    label: 'editorRedo',
    path: 'm13 4 3.5 3.5L13 11m3-3.5H8A4.2 4.2 0 0 0 8 16h3',
    isAllowed: () => true,
    run: ({ engine }) => engine.redo(),
  },
];
