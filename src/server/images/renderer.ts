import type { Sharp } from 'sharp';
import { extensionOf } from '../../files/categories.js';
import { AssetError, notFound } from '../assets/errors.js';
import type { AssetStore } from '../assets/store.js';
import type { AssetTuple } from '../assets/types.js';
import { asWebp } from '../assets/variant-types.js';
import { Recent } from '../recent.js';
import { Turns } from '../turns.js';
import { heicError, mayHavePosition, open, openAnimated, refuseHeic } from './decoding.js';
import {
  resizeFor,
  variantNameOf,
  type ImageOperation,
  type Resize,
  type Size,
  type Step,
} from './operations.js';

export interface ImageOptions {
  /** From 1 to 100, for JPEG, WebP and AVIF. 80 by default. */
  quality?: number;
  /** Encodes an image again even where no operation changes it. That also drops its EXIF data. */
  forceResample?: boolean;
  /** For what is read and what is made. 100 million by default. */
  maxPixels?: number;
  /** Operations of one's own, by their name in `apply` and in variants. */
  operations?: Record<string, ImageOperation>;
}

/** What the variants of each type are encoded as. Browsers show no TIFF. */
const formats = {
  jpg: 'jpeg',
  jpeg: 'jpeg',
  png: 'png',
  gif: 'gif',
  webp: 'webp',
  avif: 'avif',
  tif: 'webp',
  tiff: 'webp',
} as const;
const decodable = /^(jpeg|png|gif|webp|heif|tiff)$/;
const largestFile = 200 * 1024 ** 2;
/** How many images are in memory at once. */
const lanes = 3;

/** What an image's header says. */
interface Facts {
  size: Size;
  mayHavePosition: boolean;
}

const resampled: Step = { name: 'Resampled', args: [] };

const isTiff = ({ Filename }: AssetTuple): boolean => /^tiff?$/.test(extensionOf(Filename));

const isSameSize = (one: Size, other: Size): boolean =>
  one.width === other.width && one.height === other.height;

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
  private readonly facts = new Recent<Facts>(10_000);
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
    const { size } = await this.factsOf(file);
    this.checkPixels(size, `"${file.Filename}" is`);
    return { ...size };
  }

  /** The variant for these steps, or the file itself if they change nothing and a page may show it. */
  async variantOf(file: AssetTuple, given: Step[]): Promise<AssetTuple> {
    if (!given.length && (file.Variant || !(await this.needsEncoding(file)))) return file;
    const steps = given.length ? given : [resampled];
    const names = [file.Variant, variantNameOf(steps), isTiff(file) && asWebp];
    const variant = { ...file, Variant: names.filter(Boolean).join('_') };
    const { Filename, Hash, Variant } = variant;
    return this.turns.take(JSON.stringify(variant), async () => {
      if (await this.store.exists(Filename, Hash, Variant)) return variant;
      const size = await this.sizeOf(file);
      const isIdle = (step: Step): boolean =>
        isSameSize(resizeFor(step, size) ?? { width: 0, height: 0 }, size);
      if (steps.every(isIdle) && !(await this.needsEncoding(file))) return file;
      return this.store.setFromString(
        await this.inLane(() => this.render(file, size, steps)),
        Filename,
        Hash,
        Variant,
      );
    });
  }

  /** What cannot be read as an image is left as it is. */
  private async needsEncoding(file: AssetTuple): Promise<boolean> {
    if (this.options.forceResample || isTiff(file)) return true;
    try {
      return (await this.factsOf(file)).mayHavePosition;
    } catch (error) {
      if (error instanceof AssetError && error.code !== 'too-large') return false;
      throw error;
    }
  }

  private async factsOf(file: AssetTuple): Promise<Facts> {
    const key = JSON.stringify(file);
    const facts =
      this.facts.get(key) ?? (await this.inLane(async () => this.measure(file, await this.bytesOf(file))));
    this.facts.set(key, facts);
    return facts;
  }

  private inLane<T>(job: () => Promise<T>): Promise<T> {
    return this.turns.take(String(this.jobs++ % lanes), job);
  }

  private async bytesOf({ Filename, Hash, Variant }: AssetTuple): Promise<Buffer> {
    refuseHeic(Filename);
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
  private async measure(file: AssetTuple, bytes: Buffer): Promise<Facts> {
    const image = await open(bytes, { limitInputPixels: false });
    const metadata = await image.metadata().catch((cause: unknown) => Promise.reject(damaged(file, cause)));
    if (!decodable.test(metadata.format)) throw damaged(file, metadata.format);
    if (metadata.compression === 'hevc') throw heicError(file.Filename);
    return { size: metadata.autoOrient, mayHavePosition: mayHavePosition(metadata) };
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
      /^(gif|webp)$/.test(extensionOf(file.Filename)) &&
      steps.length < 2 &&
      steps.every((step) => resizeFor(step, original));
    const limitInputPixels = this.maxPixels;
    const fail = (cause: unknown): never => {
      if (!/pixel limit/.test((cause as Error).message)) throw damaged(file, cause);
      throw new AssetError(
        'too-large',
        `The frames of "${file.Filename}" have over ${limitInputPixels} pixels in all.`,
      );
    };
    const bytes = await this.bytesOf(file);
    let image = await (animated
      ? openAnimated(bytes, limitInputPixels).catch(fail)
      : open(bytes, { limitInputPixels }));
    let size = original;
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
      const background = format === 'jpeg' ? onWhite(resize.background) : resize.background;
      // In a grey image, the colour would turn grey.
      return image.pipelineColourspace('srgb').resize({ ...resize, background });
    }
    const { operations = {} } = this.options;
    if (!Object.hasOwn(operations, step.name))
      throw new AssetError('bad-argument', `There is no image operation "${step.name}".`);
    return operations[step.name]!(image, size, ...(step.args as never[]));
  }
}
