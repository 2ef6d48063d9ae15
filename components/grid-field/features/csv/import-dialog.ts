import { render } from 'lit';
import type { CsvQuestion } from '../../../../src/csv/conventions.js';
import type { CsvChoices, CsvReading } from '../../../../src/csv/read.js';
import { askInDialog, cancelButton, dialogButton } from '../../../../src/dialogs/confirm.js';
import { create } from '../../../../src/dom/create.js';
import { notify } from '../../../../src/events/bus.js';
import { parseJson } from '../../../../src/protocol/json.js';
import type { RequestError } from '../../../../src/requests/errors.js';
import { baseStyles } from '../../../../src/theme/shadow-styles.js';
import { t } from '../../../../src/translations/translate.js';
import type { Grid } from '../../types.js';
import type { Writes } from '../writes.js';
import { importView, styles } from './import-view.js';
import { openFile, type PickedFile } from './picked-file.js';

/** A server names the rows that it refuses as `{problems: [{message}]}`. */
function problemsIn(error: RequestError): string[] {
  const { problems } = {
    ...((error.response && parseJson(error.response)) as { problems?: { message?: unknown }[] }),
  };
  return Array.isArray(problems) && problems.length
    ? problems.map((problem) => String(problem?.message))
    : [error.message];
}

class ImportDialog {
  private readonly body = create('div');
  private readonly root = this.body.attachShadow({ mode: 'open' });
  private readonly confirm = dialogButton('', { class: 'btn btn-primary' });
  private readonly dialog = create('cms-dialog', { heading: t('csvImportHeading') }, this.body);
  private readonly columns;
  private picked?: File;
  private file?: PickedFile;
  private sheet = 0;
  private choices: CsvChoices = {};
  private reading?: CsvReading;
  private questions: CsvQuestion[] = [];
  private problems: string[] = [];
  private isSending = false;

  constructor(
    private readonly host: Grid,
    private readonly writes: Writes,
  ) {
    this.columns = host.source!.columns.filter(({ title }) => title);
    this.root.adoptedStyleSheets = [baseStyles.styleSheet!, styles.styleSheet!];
    this.dialog.append(cancelButton(), this.confirm);
    this.dialog.style.setProperty('--cms-dialog-width', '600px');
    this.confirm.onclick = () => this.send();
  }

  async show(): Promise<void> {
    this.draw();
    await askInDialog(this.dialog);
  }

  private async pick(picked: File | undefined): Promise<void> {
    this.picked = picked;
    this.start(undefined, 0);
    if (!picked) return;
    const file = await openFile(picked, this.columns).catch((error: Error) => error.message);
    if (this.picked !== picked) return;
    if (typeof file !== 'string') return this.start(file, file.likeliestSheet);
    this.problems = [file];
    this.draw();
  }

  private start(file: PickedFile | undefined, sheet: number): void {
    [this.file, this.sheet] = [file, sheet];
    [this.choices, this.questions, this.reading] = [{}, [], undefined];
    // Clears the answers that were given for the last file or sheet.
    this.draw();
    this.choose({});
  }

  private choose(choices: CsvChoices): void {
    Object.assign(this.choices, choices);
    this.reading = this.file?.read(this.sheet, this.choices);
    this.questions = [
      ...this.questions.filter(({ key }) => this.choices[key]),
      ...(this.reading?.questions ?? []),
    ];
    this.questions.sort((one, other) => one.key.localeCompare(other.key));
    this.problems = this.reading?.problems.map(({ message }) => message) ?? [];
    this.draw();
  }

  private async send(): Promise<void> {
    const { host, reading } = this;
    if (!reading?.rows.length || this.isSending) return;
    const { rows, lines } = reading;
    const local = host.source!.local;
    this.isSending = true;
    this.confirm.ariaBusy = 'true';
    try {
      if (host.actionUrl || !local?.add)
        await this.writes.post(
          'import',
          { rows: JSON.stringify(rows), lines: JSON.stringify(lines) },
          { quiet: true },
        );
      local?.add?.(rows);
      this.dialog.close();
      notify(t('csvImported', { count: rows.length }), 'success');
      host.emitCmsEvent('cms.grid-imported', { name: host.name, rows });
      await host.source!.load();
    } catch (error) {
      this.problems = problemsIn(error as RequestError);
      if (!this.dialog.isConnected) notify(this.problems[0]!, 'error');
    }
    this.isSending = false;
    this.confirm.ariaBusy = null;
    this.draw();
  }

  private draw(): void {
    const { columns, reading, questions, problems } = this;
    const count = reading?.rows.length ?? 0;
    this.confirm.textContent = count ? t('csvImportRows', { count }) : t('csvImport');
    this.confirm.disabled = !count;
    render(
      importView({
        columns,
        reading,
        questions,
        problems,
        sheets: this.file?.sheets ?? [],
        sheet: this.sheet,
        pickSheet: (sheet) => this.start(this.file, sheet),
        pick: (file) => this.pick(file),
        choose: (choices) => this.choose(choices),
      }),
      this.root,
    );
  }
}

/** Asks for a file, shows how it is read, and imports all of its rows or none. */
export function importRows(host: Grid, writes: Writes): Promise<void> {
  return new ImportDialog(host, writes).show();
}
