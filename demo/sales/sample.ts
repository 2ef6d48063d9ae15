import type { Database, Sale } from '../database/schema.js';
import { searchText } from '../database/search.js';
import type { ProductFields } from '../products/repository.js';

const towns =
  'Aarhus Bergen Besançon Cork Dunedin Évora Ghent Graz Kraków Lübeck Malmö Ōtaki Porto Turku York'.split(
    ' ',
  );
const [count, batch] = [20_000, 1000];

export const searchTextOf = ({ day, product, town, note }: Omit<Sale, 'id' | 'search_text'>): string =>
  searchText(day, product, town, note);

export async function addSampleSales(db: Database, products: ProductFields[]): Promise<void> {
  const sales = Array.from({ length: count }, (_, index) => {
    const { title, price_cents } = products[(index * 131) % products.length]!;
    const quantity = 1 + (((index * index) % 7) % 4);
    const day = new Date(Date.UTC(2026, 11, 1 - Math.floor(index / 20))).toISOString().slice(0, 10);
    const sale = {
      day,
      product: title,
      town: towns[(index * 7 + (index >> 4)) % towns.length]!,
      quantity,
      total: (quantity * price_cents) / 100,
      note: index % 9 === 2 ? 'Gift wrapped' : '',
    };
    return { ...sale, search_text: searchTextOf(sale) };
  });
  for (let start = 0; start < count; start += batch)
    await db
      .insertInto('sales')
      .values(sales.slice(start, start + batch))
      .execute();
}
