import { escapeAttribute } from '../../html/tree.js';
import { tupleOf } from '../assets/layout.js';
import type { AssetStore } from '../assets/store.js';
import type { AssetTuple } from '../assets/types.js';
import { resizes, type ResizeName, type Size, type Step } from './operations.js';
import { Renderer, type ImageOptions } from './renderer.js';

type ArgumentsOf<Name extends ResizeName> =
  Parameters<(typeof resizes)[Name]> extends [Size, ...infer Rest] ? Rest : never;

/** An image, and the operations to apply to it. Each operation gives a new one; nothing runs until a result is asked for. */
export type AssetImage = Chain & { [Name in ResizeName]: (...args: ArgumentsOf<Name>) => AssetImage };

class Chain {
  static {
    for (const name of Object.keys(resizes)) {
      Object.defineProperty(this.prototype, name, {
        value(this: Chain, ...args: unknown[]) {
          return this.apply(name, ...args);
        },
      });
    }
  }

  constructor(
    private readonly renderer: Renderer,
    private readonly file: AssetTuple,
    private readonly steps: Step[] = [],
  ) {}

  /** Adds an operation by its name, such as one of the `operations` option. The arguments must be JSON. */
  apply(name: string, ...given: unknown[]): AssetImage {
    const args = given.slice(0, given.findLastIndex((each) => each !== undefined) + 1);
    return new Chain(this.renderer, this.file, [...this.steps, { name, args }]) as AssetImage;
  }

  /** From 1 to 100, wherever it stands in the chain. */
  Quality(quality: number): AssetImage {
    return this.apply('Quality', quality);
  }

  /** Encodes the image again, upright and without its EXIF data, even if nothing else changes it. */
  Resampled(): AssetImage {
    return this.apply('Resampled');
  }

  /** Makes the variant unless the store has it. */
  getFile(): Promise<AssetTuple> {
    return this.renderer.variantOf(this.file, this.steps);
  }

  async getURL(grant = true): Promise<string> {
    const { Filename, Hash, Variant } = await this.getFile();
    return this.renderer.store.getAsURL(Filename, Hash, Variant, grant);
  }

  async getSize(): Promise<Size> {
    return this.renderer.sizeOf(this.steps.length ? await this.getFile() : this.file);
  }

  async getWidth(): Promise<number> {
    return (await this.getSize()).width;
  }

  async getHeight(): Promise<number> {
    return (await this.getSize()).height;
  }

  async getOrientation(): Promise<'landscape' | 'portrait' | 'square'> {
    const { width, height } = await this.getSize();
    return width === height ? 'square' : width > height ? 'landscape' : 'portrait';
  }

  /** An `img` tag with the image's dimensions. */
  async getTag({ alt = '', lazy = true, grant = true } = {}): Promise<string> {
    const [url, { width, height }] = [await this.getURL(grant), await this.getSize()];
    return `<img src="${escapeAttribute(url)}" width="${width}" height="${height}" alt="${escapeAttribute(alt)}"${lazy ? ' loading="lazy"' : ''}>`;
  }
}

/** Gives the function that opens a file of the store as an image. */
export function createImages(
  store: AssetStore,
  options: ImageOptions = {},
): (file: Omit<AssetTuple, 'Variant'> & Partial<AssetTuple>) => AssetImage {
  const renderer = new Renderer(store, options);
  return ({ Filename, Hash, Variant }) => new Chain(renderer, tupleOf(Filename, Hash, Variant)) as AssetImage;
}
