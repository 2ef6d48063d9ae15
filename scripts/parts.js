import { relative } from 'node:path';

/** `start` and all that it imports, but for what it imports lazily. */
function modulesOf(start, getModuleInfo) {
  const found = new Set([start]);
  for (const id of found) for (const each of getModuleInfo(id).importedIds) found.add(each);
  return found;
}

/** The part of each module. */
function placeModules(parts, { getModuleIds, getModuleInfo }) {
  const modules = [...getModuleIds()].map(getModuleInfo);
  const main = modulesOf(modules.find(({ isEntry }) => isEntry).id, getModuleInfo);
  const places = new Map([...main].map((id) => [id, 'main']));
  const starts = modules.filter(({ id, dynamicImporters }) => dynamicImporters.length && !main.has(id));
  const contents = new Map(starts.map(({ id }) => [id, modulesOf(id, getModuleInfo)]));
  for (const { id: start, dynamicImporters } of starts) {
    const name = parts[relative('.', start).replaceAll('\\', '/')];
    if (!name) throw new Error(`${start} is imported lazily, but is none of the parts in rollup.config.mjs.`);
    // A part that another one asks for, as the grid does for CSV, finds that one's modules there already.
    const isThere = (id) =>
      main.has(id) ||
      [...contents].some(
        ([other, ids]) =>
          other !== start &&
          ids.has(id) &&
          dynamicImporters.every((each) => ids.has(each) && !main.has(each)),
      );
    for (const id of contents.get(start))
      if (!isThere(id)) places.set(id, (places.get(id) ?? name) === name ? name : 'common');
  }
  return places;
}

/** Rollup's `manualChunks` for these parts, which are given as the name of each by the file that starts it. */
export function placeIn(parts) {
  let places;
  return (id, graph) => (places ??= placeModules(parts, graph)).get(id);
}
