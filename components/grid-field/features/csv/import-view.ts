import { css, html, nothing, type TemplateResult } from 'lit';
import type { CsvQuestion } from '../../../../src/csv/conventions.js';
import { maxCsvBytes, type CsvChoices, type CsvReading } from '../../../../src/csv/read.js';
import { formatBytes } from '../../../../src/translations/format-bytes.js';
import { t } from '../../../../src/translations/translate.js';
import { titleOfColumn, type Column } from '../../../../src/values/columns.js';

export interface ImportModel {
  columns: Column[];
  reading?: CsvReading;
  /** Those that have been answered too, so that an answer can be changed. */
  questions: CsvQuestion[];
  problems: string[];
  sheets: string[];
  sheet: number;
  pickSheet(sheet: number): void;
  pick(file: File | undefined): void;
  choose(choices: CsvChoices): void;
}

const mostProblemsShown = 20;

export const styles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 14px;
    margin-top: 8px;
  }
  .file {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    color: var(--cms-color-text-muted);
  }
  input,
  select {
    max-width: 100%;
    color: var(--cms-color-text);
    font: inherit;
    accent-color: var(--cms-color-accent);
  }
  select,
  ::file-selector-button {
    height: 32px;
    margin-inline-end: 10px;
    padding: 0 10px;
    border: 1px solid var(--cms-color-border-strong);
    border-radius: var(--cms-radius);
    background: var(--cms-color-surface);
    color: inherit;
    font: inherit;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    color: inherit;
    font: inherit;
    table-layout: fixed;
  }
  th,
  td {
    padding-block: 5px;
    padding-inline: 0 8px;
    overflow: hidden;
    border-bottom: 1px solid var(--cms-color-border);
    font-weight: 500;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  thead th,
  td {
    color: var(--cms-color-text-muted);
    font-weight: 400;
  }
  td select {
    width: calc(100% - 6px);
    margin: 0 3px;
  }
  fieldset,
  .problems {
    margin: 0;
    padding: 10px 12px;
    border: 0;
    border-radius: var(--cms-radius);
    background: var(--cms-color-warning-soft);
  }
  legend {
    float: inline-start;
    width: 100%;
    margin-bottom: 4px;
    padding: 0;
    font-weight: 500;
  }
  fieldset label {
    margin-inline-end: 16px;
  }
  .problems {
    background: var(--cms-color-danger-soft);
    color: var(--cms-color-danger);
  }
  ul {
    margin: 4px 0 0;
    padding-inline-start: 18px;
  }
  @media (width < 480px) {
    tr > :nth-child(2) {
      display: none;
    }
  }
`;

function mappingTable(
  { columns, choose }: ImportModel,
  { header, examples, mapping }: CsvReading,
): TemplateResult {
  const row = (heading: string, index: number): TemplateResult | typeof nothing => {
    if (!heading && !examples[index]) return nothing;
    const remap = ({ target }: Event): void =>
      choose({ mapping: mapping.with(index, (target as HTMLSelectElement).value || null) });
    return html`<tr>
      <th scope="row">${heading}</th>
      <td>${examples[index]}</td>
      <td>
        <select aria-label=${t('csvFieldFor', { column: heading })} @change=${remap}>
          <option value="" .selected=${!mapping[index]}>${t('csvSkip')}</option>
          ${columns.map((column) => html`<option value=${column.name} .selected=${column.name === mapping[index]}>${titleOfColumn(column)}</option>`)}
        </select>
      </td>
    </tr>`;
  };
  return html`<table>
    <thead>
      <tr>
        <th>${t('csvFileColumn')}</th>
        <th>${t('csvExample')}</th>
        <th>${t('csvField')}</th>
      </tr>
    </thead>
    <tbody>
      ${header.map(row)}
    </tbody>
  </table>`;
}

function sheetChoice({ sheets, sheet, pickSheet }: ImportModel): TemplateResult {
  return html`<label class="file">
    ${t('csvSheet')}
    <select @change=${({ target }: Event) => pickSheet((target as HTMLSelectElement).selectedIndex)}>
      ${sheets.map((name, index) => html`<option .selected=${index === sheet}>${name}</option>`)}
    </select>
  </label>`;
}

function questionView({ choose }: ImportModel, { key, value, line, readings }: CsvQuestion): TemplateResult {
  return html`<fieldset>
    <legend>${t('csvAmbiguous', { value, line })}</legend>
    ${readings.map(({ answer, meaning }) => html`<label><input type="radio" name=${key} @change=${() => choose({ [key]: answer })} /> ${meaning}</label>`)}
  </fieldset>`;
}

function problemList(problems: string[]): TemplateResult {
  const more = problems.length - mostProblemsShown;
  return html`<div class="problems" role="alert">
    <strong>${t('csvNothingImported')}</strong>
    <ul>
      ${problems.slice(0, mostProblemsShown).map((problem) => html`<li>${problem}</li>`)}
      ${more > 0 ? html`<li>${t('csvMoreProblems', { count: more })}</li>` : nothing}
    </ul>
  </div>`;
}

export function importView(model: ImportModel): TemplateResult {
  const { reading, questions, problems, pick } = model;
  return html`
    <label class="file">
      ${t('csvFile', { size: formatBytes(maxCsvBytes) })}
      <input
        type="file"
        accept=".csv,.tsv,.txt,.xlsx,text/csv"
        @change=${({ target }: Event) => pick((target as HTMLInputElement).files?.[0])}
      />
    </label>
    ${model.sheets.length > 1 ? sheetChoice(model) : nothing}
    ${reading?.header.length ? mappingTable(model, reading) : nothing}
    ${questions.map((question) => questionView(model, question))}
    ${problems.length ? problemList(problems) : nothing}
  `;
}
