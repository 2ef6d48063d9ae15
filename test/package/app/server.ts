import { createAssetStore, openDatabase, serveAssets } from 'cms-elements/server';
import { Hono } from 'hono';

export const app = new Hono().get('/assets/*', serveAssets(createAssetStore({ root: 'assets' })));

export function mistakes(): void {
  // @ts-expect-error -- the address is a string
  void openDatabase(5432);
}
