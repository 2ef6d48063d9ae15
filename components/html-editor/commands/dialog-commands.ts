import { whileAsking } from '../../../src/dialogs/open-questions.js';
import type { RuleSet } from '../../../src/html/rule-set.js';
import { iconPaths } from '../../../src/theme/icons.js';
import type { HtmlEditor } from '../types.js';
import type { Command } from './commands.js';
import { editLink } from './links.js';
import { editEmbed, editImage } from './media.js';

/** The toolbar's group for links, images and embeds. Each holds a place in the text, before and after its dialog too. */
export function dialogCommands(host: HtmlEditor, imageWidth: number): Command[] {
  const allowsLinks = (rules: RuleSet): boolean => rules.allows('a', 'href');
  return [
    {
      name: 'link',
      label: 'editorLink',
      key: 'k',
      path: 'm9.5 5.5 1-1a3.5 3.5 0 0 1 5 5l-1 1m-4 4-1 1a3.5 3.5 0 0 1-5-5l1-1M8 12l4-4',
      isAllowed: allowsLinks,
      run: (surface) => whileAsking(editLink(host, surface)),
    },
    {
      name: 'unlink',
      label: 'editorUnlink',
      path: iconPaths.unlink,
      isAllowed: allowsLinks,
      run(surface) {
        const link = surface.closest('a');
        if (link) surface.select(link, false);
        surface.engine.removeLink();
      },
    },
    {
      name: 'image',
      label: 'editorImage',
      path: iconPaths.image,
      isAllowed: (rules) => rules.allows('img'),
      run: (surface) => whileAsking(editImage(host, surface, imageWidth)),
    },
    {
      name: 'embed',
      label: 'editorEmbed',
      path: 'M3 4h14v12H3zm5.5 3.5 4 2.5-4 2.5z',
      isAllowed: (rules) => rules.allows('iframe'),
      run: (surface) => whileAsking(editEmbed(host, surface)),
    },
  ];
}
