import type { Attributes } from '../../src/enhance/wrap.js';
import { browseUrlFor, uploadUrlIn, type StockFileSettings } from '../../src/protocol/stock-files.js';

interface Config {
  adminUrl?: string;
  sections?: (StockFileSettings & { name?: string })[];
}

/** The attributes of a rich text editor, from the settings that the server has written for the stock client. */
export function editorAttributes(): Attributes {
  const { adminUrl = 'admin', sections } = (window as { ss?: { config?: Config } }).ss?.config ?? {};
  const named = (end: string): StockFileSettings | undefined =>
    sections?.find(({ name }) => name?.endsWith(end));
  const files = named('\\AssetAdmin');
  // From version 6 on this form is elsewhere, and the tree on the screen has to do.
  const hasLinkForm = named('\\CMSMain') && !files?.endpoints;
  return {
    'browse-url': browseUrlFor(files),
    'upload-url': uploadUrlIn(files),
    'pages-url': hasLinkForm && `${adminUrl.replace(/\/$/, '')}/Modals/editorInternalLink/field/PageID/tree`,
  };
}
