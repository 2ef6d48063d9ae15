import type { Ctx } from '../http/env.js';
import { postedForm, textField } from '../http/guards.js';
import type { Markup } from '../views/markup.js';
import { applyAction } from './grid-actions.js';
import { parseObject, parseState, stateParameter, type GridAction, type GridView } from './grid-state.js';
import { gridView, type GridSetup } from './grid-view.js';
import { pageOfProducts } from './repository.js';

/** The products grid at one address: its first rendering, and the handler of its posts. */
export class ProductGrid {
  constructor(private readonly setup: GridSetup) {}

  async render(c: Ctx, view: GridView = parseState(c.req.query(stateParameter))): Promise<Markup> {
    return gridView(await pageOfProducts(c.var.db, view, this.setup.pageSize), this.setup);
  }

  async handle(c: Ctx): Promise<Response> {
    const form = await postedForm(c);
    const action = parseObject<GridAction>(textField(form, 'ActionState'), 'ActionState');
    const view = await applyAction(c, parseState(textField(form, 'products[GridState]')), action, form);
    return c.html(await this.render(c, view));
  }
}
