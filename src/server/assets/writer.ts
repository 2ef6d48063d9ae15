import { conflictRules, type ConflictRule } from '../../files/conflicts.js';
import type { Turns } from '../turns.js';
import { AssetError, checkOneOf, nameTaken, notFound } from './errors.js';
import { checkHash, checkVariant } from './layout.js';
import { cleanFilename, numberedNames } from './names.js';
import { originalOf, type Shelves } from './shelves.js';
import { withStaged, type Bytes, type Staged } from './staging.js';
import { visibilities, type AssetTuple, type WriteConfig } from './types.js';

const mostNumberedNames = 1000;

/** Puts new bytes on the shelves. They are staged first, since their hash decides where they go. */
export class Writer {
  constructor(
    private readonly shelves: Shelves,
    private readonly turns: Turns,
  ) {}

  async write(open: () => Bytes, given: AssetTuple, config: WriteConfig): Promise<AssetTuple> {
    const file = {
      ...given,
      Hash: given.Hash && checkHash(given.Hash),
      Variant: checkVariant(given.Variant),
    };
    checkOneOf('conflict', config.conflict, conflictRules);
    checkOneOf('visibility', config.visibility, visibilities);
    if (file.Variant && !file.Hash)
      throw new AssetError('bad-argument', "A variant needs its original's hash.");
    if (file.Variant && config.conflict === 'rename')
      throw new AssetError('bad-argument', "A variant cannot be renamed: it has its original's name.");
    return withStaged(this.shelves.storage.stagingFolder, open(), (staged) =>
      file.Variant
        ? this.turns.take(file.Filename, () => this.putVariant(staged, file, config.conflict ?? 'overwrite'))
        : this.putOriginal(staged, file, config),
    );
  }

  private async putOriginal(staged: Staged, given: AssetTuple, config: WriteConfig): Promise<AssetTuple> {
    if (!staged.hash.startsWith(given.Hash))
      throw new AssetError(
        'bad-argument',
        `The SHA-1 of "${given.Filename}" is ${staged.hash}, not ${given.Hash}.`,
      );
    // In a hash folder the same key means the same bytes, so overwriting loses nothing.
    const conflict = config.conflict ?? (this.shelves.layout.isHashed ? 'overwrite' : 'rename');
    const names = numberedNames(given.Filename);
    for (let attempt = 0; attempt < mostNumberedNames; attempt++) {
      const file = { Filename: cleanFilename(names.next().value), Hash: staged.hash, Variant: '' };
      const isPut = await this.turns.take(file.Filename, () =>
        this.tryToPut(staged, file, { ...config, conflict }),
      );
      if (isPut) return file;
      if (conflict === 'exception') throw nameTaken(file.Filename);
      if (conflict === 'existing')
        return this.shelves.layout.isHashed
          ? file
          : { ...file, Hash: (await this.shelves.hashAt(file)) ?? file.Hash };
    }
    throw new AssetError(
      'exists',
      `"${given.Filename}" and its next ${mostNumberedNames} numbers are all taken.`,
    );
  }

  private async tryToPut(
    staged: Staged,
    file: AssetTuple,
    { conflict, visibility }: WriteConfig,
  ): Promise<boolean> {
    const { shelves } = this;
    const replace = conflict === 'overwrite';
    const present = await shelves.findAt(file);
    if (present && !replace) return false;
    const area = visibility ?? present?.area ?? 'public';
    if (present && !(await shelves.find(file))) await shelves.removeVariants(file);
    if (!(await shelves.storage.put(staged.path, { area, key: shelves.layout.keyOf(file) }, replace)))
      return false;
    if (present && present.area !== area) {
      await shelves.removeFromOther(area, file);
      await shelves.moveTo(file, area);
    }
    return true;
  }

  private async putVariant(staged: Staged, file: AssetTuple, conflict: ConflictRule): Promise<AssetTuple> {
    const { shelves } = this;
    const original = await shelves.find(originalOf(file));
    if (!original) throw notFound(file.Filename);
    const place = { area: original.area, key: shelves.layout.keyOf(file) };
    const isPut = await shelves.storage.put(staged.path, place, conflict === 'overwrite');
    if (!isPut && conflict === 'exception') throw nameTaken(place.key);
    // Another process may have protected the original meanwhile.
    const area = (await shelves.findAt(originalOf(file)))?.area ?? place.area;
    if (area !== place.area) await shelves.bring(place, area);
    return file;
  }
}
