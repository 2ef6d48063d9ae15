import type { Message } from './english.js';

/** For the preview panel. */
export const previewEnglish = {
  previewFrame: 'Page preview',
  previewUnavailable: 'Preview unavailable',
  previewRefused: 'The site does not allow this page to be shown in a frame. It answers with:',
  previewNewTab: 'Open in a new tab',
  previewRefresh: 'Refresh the preview',
  previewRotate: 'Rotate the screen',
  previewCompare: 'Compare side by side',
  previewCompareFrame: 'Page to compare with',
  previewUnsaved: 'Showing unsaved changes',
  previewDivider: 'Preview width',
  previewState: 'Version',
  previewMode: 'View mode',
  previewModeSplit: 'Split mode',
  previewModePreview: 'Preview mode',
  previewModeContent: 'Edit mode',
  previewSize: 'Screen size',
  previewSizeAuto: 'Auto',
  previewSizeDesktop: 'Desktop',
  previewSizeTablet: 'Tablet',
  previewSizeMobile: 'Mobile',
} satisfies Record<string, Message>;
