// A sorted page of the demo's products, over HTTP, from 100,000 rows and from 1,000,000.
import { Demo } from '../support/demo.js';

const demo = await Demo.start();
const [db, { post }] = [await demo.openDatabase(), await demo.signIn()];
const { sql } = db;

async function growTo(count) {
  const { total } = await db.selectFrom('product_count').selectAll().executeTakeFirst();
  const scattered = sql`(n * 2654435761 % 1000003)`;
  await sql`insert into products (title, code, price_cents, stock, status, featured, position)
    with recursive numbers (n) as (select cast(${sql.lit(total + 1)} as bigint) union all select n + 1 from numbers where n < ${sql.lit(count)})
    select 'Item ' || ${scattered}, 'B-' || n, ${scattered} % 50000, n % 64, 'Active', 0, n from numbers`.execute(
    db,
  );
  await sql`analyze`.execute(db);
}

async function median(SortColumn, SortDirection, currentPage) {
  const state = {
    GridFieldSortableHeader: { SortColumn, SortDirection },
    GridFieldPaginator: { currentPage },
  };
  const times = [];
  for (let run = 0; run < 41; run++) {
    const start = performance.now();
    const markup = await (
      await post('/admin/products/EditForm/field/products', { 'products[GridState]': JSON.stringify(state) })
    ).text();
    times.push(performance.now() - start);
    if (markup.match(/data-id=/g)?.length !== 25) throw new Error(markup);
  }
  return +times.sort((one, other) => one - other)[20].toFixed(1);
}

const results = {};
try {
  for (const count of [100_000, 1_000_000]) {
    await growTo(count);
    // SQLite has held up this process for so long that the server has closed the idle connection.
    await fetch(`${demo.origin}/contact`).then(
      (response) => response.text(),
      () => {},
    );
    for (let warming = 0; warming < 5; warming++) await median('Code', 'asc', 1);
    for (const [name, ...view] of [
      ['first page, by title', 'Title', 'asc', 1],
      ['page 100, by price downwards', 'Price', 'desc', 100],
      ['last page, by title', 'Title', 'asc', count / 25],
      ['middle page, by title', 'Title', 'asc', count / 50],
    ])
      (results[name] ??= {})[count] = await median(...view);
  }
} finally {
  await db.destroy();
  await demo.stop();
}
console.log(`Milliseconds, on ${db.kind}`);
console.table(results);
