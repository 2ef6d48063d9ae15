import type { Row, Transactions } from '../data/database.js';
import { columnsOf, type Table, type WriteOptions } from '../data/table.js';
import { found } from '../refusal.js';
import { texts } from '../texts.js';
import { explainMisfit } from './constraints.js';
import type { History } from './history.js';
import { keyOf, type Ref } from './ownership.js';
import { Versioned, type VersionedOptions } from './versioned.js';

type AnyItem = Row & { id: number };

/** `modified` also if something that the record owns is not published as it stands. */
export type Status = 'draft' | 'modified' | 'published';

export interface Member extends Ref {
  draft: AnyItem;
  live?: AnyItem;
  status: Status;
  owns: Ref[];
}

/** Draft, live and history for a set of tables whose records may own one another. */
export class Versioning {
  private readonly tables = new Map<string, Versioned<AnyItem>>();

  constructor(readonly db: Transactions) {}

  /** Gives the table's history. From here on, `table.save` writes a draft, and `table.delete` archives. */
  add<Item extends { id: number }>(table: Table<Item>, options: VersionedOptions<Item> = {}): History<Item> {
    const versioned = new Versioned(table, options);
    table.addExtension(versioned);
    this.tables.set(table.name, versioned as unknown as Versioned<AnyItem>);
    return versioned.history;
  }

  /** These records and all that they own, each once. Those that do not exist are left out. */
  async withOwned(refs: Ref[]): Promise<Member[]> {
    const [members, seen] = [new Map<string, Member>(), new Set<string>()];
    for (let level = refs; level.length;) {
      const fresh = level.filter((ref) => !seen.has(keyOf(ref)) && seen.add(keyOf(ref)));
      level = [];
      for (const table of new Set(fresh.map((ref) => ref.table))) {
        const [versioned, ids] = [
          this.versioned(table),
          fresh.filter((ref) => ref.table === table).map(({ id }) => id),
        ];
        const lives = new Map((await versioned.table.getAll(ids, 'Live')).map((live) => [live.id, live]));
        for (const draft of await versioned.table.getAll(ids)) {
          const [ref, live, owns] = [
            { table, id: draft.id },
            lives.get(draft.id),
            await versioned.ownedBy(draft),
          ];
          const status = !live ? 'draft' : versioned.differs(draft, live) ? 'modified' : 'published';
          members.set(keyOf(ref), { ...ref, draft, live, owns, status });
          for (const owned of owns) level.push(owned);
        }
      }
    }
    markOwners([...members.values()]);
    return [...members.values()];
  }

  async status(ref: Ref): Promise<Status | undefined> {
    return (await this.withOwned([ref]))[0]?.status;
  }

  /** With all that they own, all or nothing. */
  publish(refs: Ref | Ref[], { author }: WriteOptions = {}): Promise<void> {
    return this.db.transact(async () => {
      const members = await this.withOwned([refs].flat());
      for (const ref of [refs].flat()) found(members.find((member) => keyOf(member) === keyOf(ref)));
      const changed = members.filter(({ table, draft, live }) => this.versioned(table).differs(draft, live));
      for (const { table, id, draft } of changed.reverse()) {
        await this.versioned(table).setLive(id, draft);
        await this.versioned(table).history.add(draft, 'published', author);
      }
    });
  }

  /** What it owns stays published, since others may own that too. */
  unpublish({ table, id }: Ref, { author }: WriteOptions = {}): Promise<void> {
    const versioned = this.versioned(table);
    return this.db.transact(async () => {
      const live = await versioned.table.get(id, 'Live');
      // The draft may have been deleted past the table, by a cascade for one.
      const draft = found((await versioned.table.get(id)) ?? live);
      if (!live) return;
      await versioned.setLive(id, undefined);
      await versioned.history.add(draft, 'unpublished', author);
    });
  }

  /** Makes the draft what is published again. */
  revert({ table, id }: Ref, options: WriteOptions = {}): Promise<Row> {
    const versioned = this.versioned(table);
    return this.db.transact(async () => {
      const live = found(await versioned.table.get(id, 'Live'), texts.publishedVersion);
      return versioned.table
        .save(versioned.liveValuesOf(live), { ...options, action: 'reverted' })
        .catch(explainMisfit);
    });
  }

  /** Takes it off both stages. Its history stays. */
  archive({ table, id }: Ref, options?: WriteOptions): Promise<void> {
    return this.versioned(table).table.delete(id, options);
  }

  /** Makes the draft an earlier version, by default the last. An archived record comes back under its id. */
  restore(ref: Ref, to?: number, options: WriteOptions = {}): Promise<Row> {
    const versioned = this.versioned(ref.table);
    const { table, history } = versioned;
    return this.db.transact(async () => {
      const { record } = found(
        await (to === undefined ? history.latest(ref.id) : history.at(ref.id, to)),
        texts.version,
      );
      const exists = Boolean(await table.get(ref.id));
      // A column may have been dropped since.
      const columns = await columnsOf(table.db, table.name);
      const values = Object.fromEntries(
        Object.entries(record).filter(
          ([key]) => (columns.has(key) || key in table.links) && !(exists && versioned.isUnversioned(key)),
        ),
      );
      return table[exists ? 'save' : 'insert'](values, { ...options, action: 'restored' }).catch(
        explainMisfit,
      );
    });
  }

  private versioned(table: string): Versioned<AnyItem> {
    const versioned = this.tables.get(table);
    if (!versioned)
      throw new Error(
        `The table "${table}" is not versioned. These are: ${[...this.tables.keys()].join(', ')}.`,
      );
    return versioned;
  }
}

function markOwners(members: Member[]): void {
  const owners = new Map<string, Member[]>();
  for (const member of members)
    for (const owned of member.owns)
      if (!owners.get(keyOf(owned))?.push(member)) owners.set(keyOf(owned), [member]);
  const due = members.filter(({ status }) => status !== 'published');
  for (const member of due)
    for (const owner of owners.get(keyOf(member)) ?? [])
      if (owner.status === 'published') due.push(Object.assign(owner, { status: 'modified' as const }));
}
