// Writes .xlsx files by hand, so that the reader is not tested against its own library.
import { strToU8, zipSync } from 'fflate';
import { escapeHtml } from './grid-markup.js';

const schemas = 'http://schemas.openxmlformats.org';
const main = `xmlns="${schemas}/spreadsheetml/2006/main" xmlns:r="${schemas}/officeDocument/2006/relationships"`;

const relationships = (...targets) =>
  `<Relationships xmlns="${schemas}/package/2006/relationships">${targets
    .map(
      ([type, target], index) =>
        `<Relationship Id="r${index}" Type="${schemas}/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

/**
 * `sheets` has rows by name, and a name that starts with a dot is hidden. A cell is text, a number, or
 * `{value, format, formula, type}`, where `format` is a pattern or the number of a built-in one.
 */
export function workbookOf(sheets, { from1904 = false, padding = 0, merged } = {}) {
  const formats = [0];
  function cellXml(cell, place) {
    if (typeof cell === 'string')
      return `<c r="${place}" t="inlineStr"><is><t>${escapeHtml(cell)}</t></is></c>`;
    const { value, format = 0, formula, type = 'n' } = typeof cell === 'number' ? { value: cell } : cell;
    const content = (formula ? `<f>${formula}</f>` : '') + (value === undefined ? '' : `<v>${value}</v>`);
    return `<c r="${place}" t="${type}" s="${formats.push(format) - 1}">${content}</c>`;
  }
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, 'ABCDEFGH'[column] + (row + 1))).join('')}</row>`;
  const names = Object.keys(sheets);
  const files = {
    '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/></Types>`,
    '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': relationships(
      ...names.map((_, index) => ['worksheet', `worksheets/sheet${index}.xml`]),
      ['styles', 'styles.xml'],
    ),
    'xl/workbook.xml': `<workbook ${main}><workbookPr date1904="${Number(from1904)}"/><sheets>${names
      .map(
        (name, index) =>
          `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}" state="${name[0] === '.' ? 'hidden' : 'visible'}"/>`,
      )
      .join('')}</sheets></workbook>`,
  };
  names.forEach((name, index) => {
    files[`xl/worksheets/sheet${index}.xml`] =
      `<worksheet ${main}><sheetData>${sheets[name].map(rowXml).join('')}${' '.repeat(padding)}</sheetData>${merged ? `<mergeCells><mergeCell ref="${merged}"/></mergeCells>` : ''}</worksheet>`;
  });
  const idOf = (format, index) => (typeof format === 'number' ? format : 200 + index);
  const patterns = formats.map((format, index) =>
    typeof format === 'number'
      ? ''
      : `<numFmt numFmtId="${idOf(format, index)}" formatCode="${escapeHtml(format)}"/>`,
  );
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`);
  files['xl/styles.xml'] =
    `<styleSheet ${main}><numFmts>${patterns.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`;
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}
