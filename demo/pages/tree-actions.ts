// What the page tree posts.
import { isId, postedForm, Refusal, setStatus, textField } from 'cms-elements/server';
import type { Ctx } from '../http/env.js';
import { movePage } from './outline.js';
import { pageRef } from './repository.js';

function idIn(form: FormData, name: string): number | null {
  const text = textField(form, name);
  if (text && !isId(Number(text))) throw new Refusal(`“${text}” is not the id of a page.`, 400);
  return text ? Number(text) : null;
}

function idsIn(form: FormData): number[] {
  try {
    return (JSON.parse(textField(form, 'ids')) as unknown[]).map(Number);
  } catch {
    throw new Refusal('“ids” must be a list in JSON.', 400);
  }
}

async function setPublished(c: Ctx, action: 'publish' | 'unpublish', ids: number[]): Promise<Response> {
  const { db, pages, versioning, session } = c.var;
  const failed: Record<number, string> = {};
  await db.transact(async () => {
    for (const id of ids) {
      const page = await pages.table.get(id);
      if (!page) failed[id] = 'It has been deleted.';
      else if (action === 'unpublish' && page.kind === 'home') failed[id] = 'The site needs its home page.';
      else await versioning[action](pageRef(page), { author: session.user.name });
    }
  });
  const count = ids.filter((id) => !failed[id]).length;
  if (count)
    setStatus(
      c,
      `${action === 'publish' ? 'Published' : 'Unpublished'} ${count} page${count > 1 ? 's' : ''}`,
    );
  return c.json({ failed });
}

export async function changeTree(c: Ctx): Promise<Response> {
  const form = await postedForm(c);
  const action = textField(form, 'action');
  if (action === 'publish' || action === 'unpublish') return setPublished(c, action, idsIn(form));
  if (action !== 'move') throw new Refusal(`The tree has no action “${action}”.`, 400);
  await movePage(c.var.db, idIn(form, 'id') ?? 0, idIn(form, 'parent'), idIn(form, 'before'));
  return c.body(null, 204);
}
