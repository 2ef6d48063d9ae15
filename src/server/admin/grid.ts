import type { Context } from 'hono';
import { isId } from '../data/database.js';
import { checkStamp } from '../data/stamps.js';
import type { Query } from '../data/table.js';
import { found, Refusal } from '../refusal.js';
import { texts } from '../texts.js';
import { postedForm, textField } from './forms.js';
import type { GridOptions } from './grid-options.js';
import {
  asFilters,
  asPage,
  parseObject,
  parseState,
  stateParameter,
  stateQuery,
  type Filters,
  type GridAction,
  type GridNames,
  type GridView,
} from './grid-state.js';
import { gridView, type GridPage } from './grid-view.js';
import type { Markup } from './markup.js';
import { setStatus } from './replies.js';

/** The server's side of a `cms-grid-field`, over a Kysely query. */
export class Grid<Item extends { id: number }> {
  private readonly names: GridNames;

  constructor(private readonly options: GridOptions<Item>) {
    this.names = {
      columns: options.columns.filter(({ orderBy }) => orderBy !== false).map(({ name }) => name),
      filters: ['q', ...(options.search?.filters ?? []).map(({ name }) => name)],
    };
  }

  /** What goes in the element. */
  async render(c: Context, view: GridView = this.viewInUrl(c)): Promise<Markup> {
    return gridView(await this.pageOf(view, c), this.options);
  }

  /** Mount it at `url`, for GET and POST. A GET gives the form for the filters. */
  readonly handle = async (c: Context): Promise<Response> => {
    if (c.req.method === 'GET') return c.json({ schema: { fields: this.filterFields } });
    const form = await postedForm(c);
    const action = parseObject<GridAction>(textField(form, 'ActionState'), 'ActionState');
    return c.html(await this.render(c, await this.apply(action, form, c)));
  };

  /** The query that a record's form carries along, so that its links lead back to the list as it was. */
  stateQuery(c: Context): string {
    return stateQuery(this.options.name, this.viewInUrl(c));
  }

  /** Every row that the posted state shows, on any page: for exports and bulk actions. */
  async allRows(c: Context): Promise<Item[]> {
    return (await this.ordered(this.viewIn(await postedForm(c)), c).execute()) as Item[];
  }

  private get filterFields(): object[] {
    return (this.options.search?.filters ?? []).map(({ name, title, options }) => ({
      name: `Search__${name}`,
      title,
      schemaType: 'SingleSelect',
      source: options,
      data: { hasEmptyDefault: true, emptyString: texts.anyValue },
    }));
  }

  private viewInUrl(c: Context): GridView {
    return parseState(c.req.query(stateParameter(this.options.name)), this.names);
  }

  private viewIn(form: FormData): GridView {
    return parseState(textField(form, `${this.options.name}[GridState]`), this.names);
  }

  private matching(filters: Filters, c: Context): Query {
    return this.options.rows(filters, c) as unknown as Query;
  }

  /** Ties follow the direction too, so that one index serves both. */
  private ordered({ filters, column, descending }: GridView, c: Context): Query {
    const sorted = this.options.columns.find(({ name }) => name === column);
    const direction = descending ? 'desc' : 'asc';
    const key = sorted ? sorted.orderBy || sorted.name : (this.options.orderBy ?? 'id');
    return this.matching(filters, c)
      .orderBy(key as string, direction)
      .orderBy('id', direction);
  }

  private async pageOf(asked: GridView, c: Context): Promise<GridPage<Item>> {
    const size = asked.pageSize ?? this.options.pageSize ?? 25;
    const counting = this.matching(asked.filters, c)
      .clearSelect()
      .select(({ fn }) => fn.countAll().as('total'));
    const total =
      (await this.options.count?.(asked.filters, c)) ??
      Number((await counting.executeTakeFirstOrThrow()).total);
    const lastPage = Math.max(1, Math.ceil(total / size));
    const view = { ...asked, page: Math.min(asked.page, lastPage) };
    const offset = (view.page - 1) * size;
    // Skipping takes time by the rows skipped, so a late page is read from the end.
    const isLate = offset > total / 2;
    const query = isLate
      ? this.ordered({ ...view, descending: !view.descending }, c)
          .limit(Math.min(size, total - offset))
          .offset(Math.max(0, total - offset - size))
      : this.ordered(view, c).limit(size).offset(offset);
    const rows = (await query.execute()) as Item[];
    return { rows: isLate ? rows.reverse() : rows, view, offset, total, lastPage };
  }

  /** Carries out a button's action, and gives the view to show afterwards. */
  private async apply(
    { actionName, args }: Partial<GridAction>,
    form: FormData,
    c: Context,
  ): Promise<GridView> {
    const [view, { names, options }] = [this.viewIn(form), this];
    switch (actionName) {
      case undefined:
        return view;
      case 'sortasc':
      case 'sortdesc':
        return {
          ...view,
          column: names.columns.find((name) => name === args?.SortColumn),
          descending: actionName === 'sortdesc',
          page: 1,
        };
      case 'filter':
      case 'reset':
        return {
          ...view,
          page: 1,
          filters: asFilters(names, (name) => textField(form, `filter[${options.name}][${name}]`)),
        };
      case 'paginate':
        return { ...view, page: asPage(args?.page) };
    }
    const action = options.actions?.find(({ name }) => name === actionName);
    if (!action) throw new Refusal(`The grid has no action called ${JSON.stringify(actionName)}.`);
    const id = args?.RecordID;
    const row = found(
      isId(id) ? await this.matching({}, c).where('id', '=', id).executeTakeFirst() : undefined,
    ) as Item;
    if (action.appliesTo?.(row) === false) return view;
    if (options.mustMatch) checkStamp(options.mustMatch(row), args?.stamp);
    const status = await action.run(row, c);
    if (typeof status === 'string') setStatus(c, status);
    return view;
  }
}
