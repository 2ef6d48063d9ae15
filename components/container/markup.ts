// What the container looks for in a server's markup. docs/shell.md and docs/forms.md describe it.
import { selectors as ofForms } from '../../src/guarded-forms/markup.js';

export const selectors = {
  ...ofForms,
  menu: ':scope > :is(cms-menu, .cms-menu)',
  wantsPreview: '.cms-previewable, cms-preview-panel:is([src], :has(a))',
  heading: 'h1, .crumb.last',
  deferredPanel: '.cms-panel-deferred[data-url]',
  panelLink:
    '.cms-panel-link, [data-pjax-target], .toolbar__back-button, .discard-confirmation, .cms-tree a, cms-tree a, cms-menu li > a',
  treeLink: '.cms-tree a[href]:not(cms-tree *)',
  /** A link that does something, rather than show something. */
  actingLink: '.action, .btn, [class*="action--"], [data-confirm], [data-method], [data-no-prefetch]',
  noAjax: '.no-ajax',
  wantsIcon:
    ':is(a.btn, span.btn, .view-controls button, .cms-edit-form button:not([type=button], [type=reset]))[class*=font-icon-]:not(:has(svg))',

  fields: '.cms-content-fields',
  fieldHolder: '.field',
  actions: '.cms-content-actions',
  /** The fields that Django, Rails and Bootstrap mark as faulty. The last three are Django's admin, `as_div` and `as_p`. */
  likelyFault: [
    '.is-invalid',
    '.field_with_errors > *',
    '.errorlist:first-child:not(.nonfield) + label + *',
    'label + .errorlist + *',
    '.errorlist:not(.nonfield) + p > *',
  ].join(),
};
