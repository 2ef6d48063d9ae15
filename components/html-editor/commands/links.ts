import type { SchemaField } from '../../../src/forms/schema-types.js';
import { isHarmfulAttribute } from '../../../src/html/harm.js';
import { element, textNode } from '../../../src/html/tree.js';
import { t } from '../../../src/translations/translate.js';
import type { Surface } from '../engine/surface.js';
import type { HtmlEditor } from '../types.js';
import { storesAddresses } from '../uploads/upload-settings.js';
import { askInForm, canPickFiles, fileField, pickedIn, type Values } from './form-dialog.js';
import { pagesFor } from './pages.js';

function valuesOf(href: string): Values {
  const [, kind, id, Anchor] =
    /^\[(sitetree|file)_link[,\s]\s*id=["']?(\w+)["']?\](?:#(.*))?$/.exec(href) ?? [];
  if (kind)
    return kind === 'file' ? { Type: 'file', File: { Files: [id] } } : { Type: 'page', Page: id, Anchor };
  const [, Email, query] = /^mailto:([^?]*)\??(.*)/i.exec(href) ?? [];
  if (Email) return { Type: 'email', Email, Subject: new URLSearchParams(query).get('subject') };
  return href.startsWith('#') ? { Type: 'anchor', Place: href.slice(1) } : { Type: 'external', URL: href };
}

/** People type addresses without their scheme. */
export const withScheme = (url: string): string =>
  /^[\w-]+(\.[\w-]+)+(:\d+)?([/?#]|$)/.test(url) && !/^[^/]*\.(html?|php|pdf)$/.test(url)
    ? `https://${url}`
    : url;

function hrefOf(values: Values): string {
  const text = (name: string): string => String(values[name] ?? '').trim();
  const anchor = (name: string): string => text(name).replace(/^#?(?=.)/, '#');
  const hrefs: Record<string, () => string> = {
    page: () => `[sitetree_link,id=${text('Page')}]${anchor('Anchor')}`,
    file: () => `[file_link,id=${(values.File as { Files: unknown[] }).Files[0]}]`,
    email: () =>
      `mailto:${text('Email')}${text('Subject') && `?subject=${encodeURIComponent(text('Subject'))}`}`,
    anchor: () => anchor('Place'),
  };
  return hrefs[text('Type')]?.() ?? withScheme(text('URL'));
}

export async function editLink(host: HtmlEditor, surface: Surface): Promise<void> {
  const { engine } = surface;
  const [link, range] = [surface.closest('a'), engine.getSelection().cloneRange()];
  const attributes = link ? surface.attributesOf(link) : new Map<string, string>();
  const [before, pages] = [valuesOf(attributes.get('href') ?? ''), pagesFor(host)];
  const fileId = (before.File as { Files: string[] } | undefined)?.Files[0];
  const offered = {
    page: pages,
    external: true,
    anchor: true,
    email: true,
    file: canPickFiles(host),
  };
  const labels = {
    page: 'editorToPage',
    external: 'editorToExternal',
    anchor: 'editorToAnchor',
    email: 'editorToEmail',
    file: 'editorToFile',
  } as const;
  const types = (Object.keys(labels) as (keyof typeof labels)[]).filter(
    (type) => offered[type] || type === before.Type,
  );
  const required = (Type: string, field: SchemaField): SchemaField => ({
    ...field,
    validation: { required: true },
    visibleIf: { Type },
  });
  const needsText = !link && range.collapsed;
  const values = await askInForm({
    kind: 'Link',
    heading: t('editorLink'),
    values: { ...before, NewTab: attributes.get('target') === '_blank' },
    fields: [
      {
        name: 'Type',
        title: t('editorLinkTo'),
        schemaType: 'SingleSelect',
        source: types.map((value) => ({ value, title: t(labels[value]) })),
      },
      required('page', { name: 'Page', title: t('editorPage'), component: 'PickerField', data: pages }),
      { name: 'Anchor', title: t('editorAnchor'), visibleIf: { Type: 'page' } },
      required('external', { name: 'URL', title: t('editorAddress'), autoFocus: true }),
      required('anchor', { name: 'Place', title: t('editorAnchor') }),
      required('email', { name: 'Email', title: t('editorEmail'), type: 'email' }),
      { name: 'Subject', title: t('editorSubject'), visibleIf: { Type: 'email' } },
      required('file', fileField(host, t('editorFile'), fileId ? { id: fileId } : undefined)),
      ...(needsText ? [{ name: 'Text', title: t('editorLinkText'), validation: { required: true } }] : []),
      ...(surface.rules.allows('a', 'target')
        ? [{ name: 'NewTab', title: t('editorNewTab'), schemaType: 'Boolean' }]
        : []),
    ],
    check: (entered) =>
      isHarmfulAttribute('a', 'href', hrefOf(entered)) ? { URL: t('editorBadAddress') } : undefined,
  });
  engine.setSelection(range).focus();
  if (!values) return;
  // An address that the editor has left alone keeps its spelling.
  const fileUrl = values.Type === 'file' && storesAddresses(host) ? pickedIn(values)?.url : undefined;
  if (!link || hrefOf(values) !== hrefOf(before)) attributes.set('href', fileUrl ?? hrefOf(values));
  if (values.NewTab) attributes.set('target', '_blank');
  else if (attributes.get('target') === '_blank') attributes.delete('target');
  if (needsText) return surface.insert([element('a', attributes, [textNode(String(values.Text))])]);
  engine.saveUndoState();
  if (link) surface.replace(link, 'a', attributes);
  else
    engine.changeFormat(
      { tag: 'A', attributes: { class: surface.make('a', attributes).className } },
      { tag: 'A' },
      range,
    );
}
