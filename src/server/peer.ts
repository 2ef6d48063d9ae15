/** Loads an optional peer dependency when it is first needed, so that the other parts work without it. */
export async function loadPeer<T>(name: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw new Error(`This part of cms-elements/server needs ${name}. Run: npm install ${name}`, { cause });
  }
}
