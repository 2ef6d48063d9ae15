import type { Sharp, SharpOptions } from 'sharp';
import { extensionOf } from '../../files/categories.js';
import { AssetError, notFound } from '../assets/errors.js';
import type { AssetStore } from '../assets/store.js';
import type { AssetTuple } from '../assets/types.js';
import { loadPeer } from '../peer.js';
import { Recent } from '../recent.js';
import { Turns } from '../turns.js';
import {
  resizeFor,
  variantNameOf,
  type ImageOperation,
  type Resize,
  type Size,
  type Step,
} from './operations.js';

export interface ImageOptions {
  /** From 1 to 100, for JPEG, WebP, AVIF and TIFF. 80 by default. */
  quality?: number;
  /** Encodes an image again even where no operation changes it. That also drops its EXIF data. */
  forceResample?: boolean;
  /** For what is read and what is made. 100 million by default. */
  maxPixels?: number;
  /** Operations of one's own, by their name in `apply` and in variants. */
  operations?: Record<string, ImageOperation>;
}

const formats = {
  jpg: 'jpeg',
  jpeg: 'jpeg',
  png: 'png',
  gif: 'gif',
  webp: 'webp',
  avif: 'avif',
  tif: 'tiff',
  tiff: 'tiff',
} as const;
const decodable = /^(jpeg|png|gif|webp|heif|tiff)$/;
const largestFile = 200 * 1024 ** 2;
/** How many images are in memory at once. */
const lanes = 3;

const isSameSize = (one: Size, other: Size): boolean =>
  one.width === other.width && one.height === other.height;

async function open(bytes: Buffer, options: SharpOptions): Promise<Sharp> {
  const { default: sharp } = await loadPeer('sharp', () => import('sharp'));
  // Cameras write many files with harmless warnings.
  return sharp(bytes, { autoOrient: true, failOn: 'error', ...options });
}

/** For formats without transparency. */
function onWhite({ r, g, b, alpha }: NonNullable<Resize['background']>): Resize['background'] {
  const blend = (value: number): number => Math.round(value * alpha + 255 * (1 - alpha));
  return { r: blend(r), g: blend(g), b: blend(b), alpha: 1 };
}

function damaged(file: AssetTuple, cause: unknown): AssetError {
  return new AssetError('bad-image', `"${file.Filename}" is damaged, or is not an image.`, { cause });
}

/** Measures images, and makes each variant once. */
export class Renderer {
  private readonly sizes = new Recent<Size>(10_000);
  private readonly turns = new Turns();
  private readonly maxPixels: number;
  private jobs = 0;

  constructor(
    readonly store: AssetStore,
    private readonly options: ImageOptions,
  ) {
    this.maxPixels = options.maxPixels ?? 100_000_000;
  }

  /** As a viewer shows it, so after the turn that EXIF asks for. */
  async sizeOf(file: AssetTuple): Promise<Size> {
    const key = JSON.stringify(file);
    const size =
      this.sizes.get(key) ?? (await this.inLane(async () => this.measure(file, await this.bytesOf(file))));
    this.sizes.set(key, size);
    return { ...size };
  }

  /** The variant for these steps, or the file itself if they change nothing. */
  async variantOf(file: AssetTuple, given: Step[]): Promise<AssetTuple> {
    const steps =
      given.length || !this.options.forceResample || file.Variant ? given : [{ name: 'Resampled', args: [] }];
    if (!steps.length) return file;
    const variant = { ...file, Variant: [file.Variant, variantNameOf(steps)].filter(Boolean).join('_') };
    const { Filename, Hash, Variant } = variant;
    return this.turns.take(JSON.stringify(variant), async () => {
      if (await this.store.exists(Filename, Hash, Variant)) return variant;
      const size = await this.sizeOf(file);
      const isIdle = (step: Step): boolean =>
        isSameSize(resizeFor(step, size) ?? { width: 0, height: 0 }, size);
      if (!this.options.forceResample && steps.every(isIdle)) return file;
      return this.store.setFromString(
        await this.inLane(() => this.render(file, size, steps)),
        Filename,
        Hash,
        Variant,
      );
    });
  }

  private inLane<T>(job: () => Promise<T>): Promise<T> {
    return this.turns.take(String(this.jobs++ % lanes), job);
  }

  private async bytesOf({ Filename, Hash, Variant }: AssetTuple): Promise<Buffer> {
    if (!Object.hasOwn(formats, extensionOf(Filename)))
      throw new AssetError('bad-image', `"${Filename}" is not a JPEG, PNG, GIF, WebP, AVIF or TIFF image.`);
    const metadata = await this.store.getMetadata(Filename, Hash, Variant);
    if (!metadata) throw notFound(Filename);
    if (metadata.size > largestFile)
      throw new AssetError(
        'too-large',
        `"${Filename}" is over ${largestFile / 1024 ** 2} MB, the limit for an image.`,
      );
    if (!metadata.size) throw damaged({ Filename, Hash, Variant }, 'It is empty.');
    return this.store.getAsBuffer(Filename, Hash, Variant);
  }

  /** Reads the header alone, so that a small file that unpacks to a huge image is refused before it does. */
  private async measure(file: AssetTuple, bytes: Buffer): Promise<Size> {
    const image = await open(bytes, { limitInputPixels: false });
    const { format, autoOrient } = await image
      .metadata()
      .catch((cause: unknown) => Promise.reject(damaged(file, cause)));
    if (!decodable.test(format)) throw damaged(file, format);
    this.checkPixels(autoOrient, `"${file.Filename}" is`);
    return autoOrient;
  }

  private checkPixels({ width, height }: Size, subject: string): void {
    if (width * height <= this.maxPixels) return;
    const limit = this.maxPixels.toLocaleString('en');
    throw new AssetError(
      'too-large',
      `${subject} ${width} × ${height} pixels. The limit is ${limit} in all.`,
    );
  }

  private async render(file: AssetTuple, original: Size, all: Step[]): Promise<Buffer> {
    const quality = all.findLast(({ name }) => name === 'Quality')?.args[0] ?? this.options.quality ?? 80;
    if (typeof quality !== 'number' || !Number.isInteger(quality) || quality < 1 || quality > 100)
      throw new AssetError(
        'bad-argument',
        `Quality is a whole number from 1 to 100, not ${String(quality)}.`,
      );
    const steps = all.filter(({ name }) => name !== 'Quality' && name !== 'Resampled');
    const format = formats[extensionOf(file.Filename) as keyof typeof formats];
    const animated =
      /gif|webp/.test(format) && steps.length < 2 && steps.every((step) => resizeFor(step, original));
    const limitInputPixels = this.maxPixels;
    const fail = (cause: unknown): never => {
      if (!/pixel limit/.test((cause as Error).message)) throw damaged(file, cause);
      throw new AssetError(
        'too-large',
        `The frames of "${file.Filename}" have over ${limitInputPixels} pixels in all.`,
      );
    };
    let [image, size] = [await open(await this.bytesOf(file), { animated, limitInputPixels }), original];
    for (const [index, step] of steps.entries()) {
      if (index) {
        // One pipeline resizes only once. Raw pixels in between lose nothing.
        const { data, info } = await image.raw().toBuffer({ resolveWithObject: true }).catch(fail);
        size = { width: info.width, height: info.height };
        image = await open(data, { raw: { ...size, channels: info.channels }, limitInputPixels });
      }
      image = await this.apply(image, size, step, format);
    }
    if (format === 'jpeg') image = image.flatten({ background: '#fff' });
    // With a quality, sharp would reduce a PNG to a palette.
    return image
      .toFormat(format, /png|gif/.test(format) ? {} : { quality })
      .toBuffer()
      .catch(fail);
  }

  private async apply(image: Sharp, size: Size, step: Step, format: string): Promise<Sharp> {
    const resize = resizeFor(step, size);
    if (resize) {
      this.checkPixels(resize, `The result of ${step.name} would be`);
      const longest = /webp|avif/.test(format) ? 16_383 : 65_500;
      if (Math.max(resize.width, resize.height) > longest)
        throw new AssetError(
          'too-large',
          `The result of ${step.name} would have a side of over ${longest} pixels.`,
        );
      if (!resize.background) return image.resize(resize);
      const background = /jpeg|tiff/.test(format) ? onWhite(resize.background) : resize.background;
      // In a grey image, the colour would turn grey.
      return image.pipelineColourspace('srgb').resize({ ...resize, background });
    }
    const { operations = {} } = this.options;
    if (!Object.hasOwn(operations, step.name))
      throw new AssetError('bad-argument', `There is no image operation "${step.name}".`);
    return operations[step.name]!(image, size, ...(step.args as never[]));
  }
}
