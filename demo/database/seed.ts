import { sql } from 'kysely';
import { addSampleFiles } from '../files/sample.js';
import type { Services } from '../http/env.js';
import { pageRef } from '../pages/repository.js';
import { addSampleJournal } from '../pages/sample-journal.js';
import { setRelations } from '../products/relations.js';
import { saveProduct, type ProductFields } from '../products/repository.js';
import { addSampleSales } from '../sales/sample.js';
import { paragraphsOf } from './migrations.js';
import type { Page } from './schema.js';

const materials =
  'Alder Ash Beech Birch Brass Cedar Clay Copper Cork Elm Felt Glass Hazel Kōwhai Larch Linen Maple Oak Slate Willow';
const things =
  'Lamp Bowl Tray Stool Kettle Vase Shelf Mug Basket Board Clock Planter Hook Mirror Candlestick Carafe';

function sampleProducts(): ProductFields[] {
  const [first, second] = [materials.split(' '), things.split(' ')];
  return Array.from({ length: first.length * second.length }, (_, index) => ({
    // The strides have no factor in common with the lengths, so every pair comes up once.
    title: `${first[(index * 7) % first.length]} ${second[(Math.floor(index / first.length) + (index % first.length) * 3) % second.length]}`,
    code: `P-${String(index + 1).padStart(4, '0')}`,
    price_cents: 900 + ((index * 37 + 11) % 97) * 150,
    stock: (index * 13 + 5) % 64,
    status: index % 11 === 7 ? 'Retired' : index % 7 === 4 ? 'Paused' : 'Active',
    featured: index === 1 || index === 5 ? 1 : 0,
    added: new Date(Date.UTC(2024, 0, 8 + index * 3)).toISOString().slice(0, 10),
  }));
}

const samplePages: (Pick<Page, 'title' | 'segment' | 'summary' | 'content'> & Partial<Page>)[] = [
  {
    kind: 'home',
    title: 'Home',
    segment: 'home',
    summary: 'Useful things for the house, made slowly.',
    content: 'We turn, throw and weave everything in one workshop, from materials that age well.',
    banner_id: 1,
  },
  {
    kind: 'shop',
    title: 'Shop',
    segment: 'shop',
    summary: 'All that we make.',
    content: 'Orders leave the workshop on Fridays.',
  },
  {
    title: 'About us',
    segment: 'about',
    summary: 'A small workshop with a long bench.',
    content:
      'It began with one lathe and a pile of offcuts.\n\nToday we make a few hundred things, and still mend every one that comes back.',
    banner_id: 2,
  },
  {
    parent_id: 3,
    title: 'Materials',
    segment: 'materials',
    summary: 'Wood, clay, metal and cloth.',
    content: 'Our timber dries for two years before we cut it.',
  },
  {
    parent_id: 3,
    title: 'Care & repair',
    segment: 'care',
    summary: 'Make it last.',
    // As an editor of long ago left it. Whatever is not changed stays exactly so.
    content: `<P align=justify>Oil <B>wood</B> twice a year&nbsp;&ndash; and keep copper dry.<br/>Ask us <a href='[sitetree_link,id=6]'>any time</a>.</P>
<!-- checked in spring -->
<UL><LI>Linseed oil<LI>A soft cloth</UL>
<p>[image id="1" src="/assets/3dc66e970b/morning-hills.svg" width="360" height="126" class="leftAlone" alt="Hills &amp; sun"]</p>`,
  },
  {
    title: 'Contact',
    segment: 'contact',
    summary: 'Write, or drop in.',
    content: 'The door is open on weekdays from nine to four.',
    contact_email: 'hello@example.org',
  },
  {
    title: 'Spring fair',
    segment: 'spring-fair',
    summary: 'Seconds and samples.',
    content: 'This page is a draft. Publish it to put it on the site.',
  },
];

/** Fills a new database with invented content. The home page cannot be deleted, so no page means new. */
export function seedIfNew({ db, files, pages, versioning }: Services, journalYears: number): Promise<void> {
  return db.transact(async () => {
    if (await db.selectFrom('pages').select('id').executeTakeFirst()) return;
    // The samples name each other by id, and Postgres keeps counting after an attempt that was killed.
    for (const table of db.kind === 'postgres' ? ['files', 'pages', 'products'] : [])
      await sql`alter sequence ${sql.id(`${table}_id_seq`)} restart`.execute(db);
    await addSampleFiles(files);
    for (const product of sampleProducts()) await saveProduct(db, undefined, product);
    await addSampleSales(db, sampleProducts());
    for (const page of samplePages) {
      const content = page.content.startsWith('<') ? page.content : paragraphsOf(page.content);
      const saved = await pages.table.save({ kind: 'page', contact_email: '', ...page, content });
      if (page !== samplePages.at(-1)) await versioning.publish(pageRef(saved));
    }
    await pages.table.save({ id: 3, summary: 'A small workshop with a very long bench.' });
    await addSampleJournal(db, journalYears);
    await setRelations(db, 1, { related: [2, 3], tags: ['Lighting', 'Handmade'] });
    await setRelations(db, 2, { related: [1], tags: ['Kitchen', 'Gift', 'Handmade'] });
  });
}
