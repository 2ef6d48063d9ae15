// Links and blocks are records of their own, and the form has only ids for them.
import type { SendInit } from '../../../src/requests/types.js';

type LinksAnswer = Record<string, { title?: string; description?: string } | undefined>;

interface BlocksAnswer {
  data: { readOneElementalArea: { elements: { title?: string; blockSchema?: { content?: string } }[] } };
}

const blocksQuery = `query BlockTitles($id: ID!) {
  readOneElementalArea(filter: { id: { eq: $id } }, versioning: { mode: DRAFT }) { elements { title blockSchema } }
}`;

export async function linkTitles(send: SendInit, ids: string[]): Promise<string[]> {
  const query = new URLSearchParams(ids.map((id) => ['itemIDs[]', id]));
  const { text } = await send({ url: `admin/linkfield/data?${query}`, background: true });
  const links = JSON.parse(text) as LinksAnswer;
  return ids.map((id) => [links[id]?.title, links[id]?.description].filter(Boolean).join(' – '));
}

export async function blockTitles(send: SendInit, areaId: number): Promise<string[]> {
  const { text } = await send({
    url: 'admin/graphql',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ query: blocksQuery, variables: { id: areaId } }),
    background: true,
  });
  const { elements } = (JSON.parse(text) as BlocksAnswer).data.readOneElementalArea;
  return elements.map(({ title, blockSchema }) => title || blockSchema?.content || '');
}
