import { postedForm, storable } from 'cms-elements/server';
import { problemAt, readCsv, type CsvChoices, type CsvProblem, type Row } from 'cms-elements/csv';
import { HTTPException } from 'hono/http-exception';
import { auth } from 'hono/utils/basic-auth';
import type { Database } from '../database/schema.js';
import type { Ctx } from '../http/env.js';
import { productColumns } from './columns.js';
import { errorsIn, recordOf, valuesOf } from './form-values.js';
import { findByCode, saveProduct } from './repository.js';

const mostRows = 5000;

function refusal(problems: CsvProblem[]): HTTPException {
  return new HTTPException(422, { res: Response.json({ problems }, { status: 422 }) });
}

/** Adds the rows, or updates the products that have their codes. One bad row, and nothing is stored. */
export async function importProducts(db: Database, rows: Row[], lines: number[]): Promise<void> {
  if (rows.length > mostRows) throw refusal([{ message: `The limit is ${mostRows} rows.` }]);
  await db.transact(async () => {
    const problems: CsvProblem[] = [];
    const linesByCode = new Map<string, number>();
    for (const [index, row] of rows.entries()) {
      const [line, code] = [lines[index] ?? index + 1, storable(String(row?.Code))];
      const product = await findByCode(db, code);
      const given = productColumns.flatMap(({ name }) =>
        row?.[name] == null ? [] : [[name, storable(String(row[name]))]],
      );
      const values = { ...valuesOf(product), ...Object.fromEntries(given) };
      const faults = Object.entries(await errorsIn(db, product, values)).map(
        ([name, message]) => `${name}: ${message}`,
      );
      if (linesByCode.has(code)) faults.push(`Line ${linesByCode.get(code)} has the code ${code} too.`);
      linesByCode.set(code, line);
      problems.push(...faults.map((fault) => problemAt(line, fault)));
      if (!faults.length) await saveProduct(db, product, recordOf(values));
    }
    if (problems.length) throw refusal(problems);
  });
}

async function sentBytes(c: Ctx): Promise<Uint8Array> {
  if (!c.req.header('Content-Type')?.startsWith('multipart/'))
    return new Uint8Array(await c.req.arrayBuffer());
  const file = [...(await postedForm(c)).values()].find((value) => value instanceof File);
  if (!file) throw refusal([{ message: 'The form has no file.' }]);
  return new Uint8Array(await file.arrayBuffer());
}

function choicesIn(c: Ctx): CsvChoices {
  const { dateOrder, decimalMark } = c.req.query();
  if (dateOrder && dateOrder !== 'dmy' && dateOrder !== 'mdy')
    throw refusal([{ message: 'dateOrder must be dmy or mdy.' }]);
  if (decimalMark && decimalMark !== '.' && decimalMark !== ',')
    throw refusal([{ message: 'decimalMark must be . or ,' }]);
  return { dateOrder: dateOrder || undefined, decimalMark: decimalMark || undefined } as CsvChoices;
}

/** For curl. It sends no challenge, so a browser never learns the password and cannot be made to post with it. */
export async function importFile(c: Ctx): Promise<Response> {
  const password = auth(c.req.raw)?.password;
  const verdict = password ? await c.var.users.checkPassword('admin', password) : 'wrong';
  if (verdict === 'locked') return c.text('Too many attempts. Try again later.', 429);
  if (verdict === 'wrong')
    return c.text('Send ADMIN_PASSWORD as the password of HTTP Basic authentication.', 401);
  const { rows, lines, problems, questions } = readCsv(await sentBytes(c), productColumns, choicesIn(c));
  const unanswered = questions.map(({ key, line, value, readings }) =>
    problemAt(
      line,
      `“${value}” is ambiguous. Add ${readings.map(({ answer, meaning }) => `?${key}=${answer} for ${meaning}`).join(' or ')}.`,
    ),
  );
  if (!rows.length) throw refusal([...problems, ...unanswered]);
  await importProducts(c.var.db, rows, lines);
  return c.json({ imported: rows });
}
