import type { Sharp } from 'sharp';
import { AssetError } from '../assets/errors.js';

export interface Size {
  width: number;
  height: number;
}

/** An operation of one's own. It gets the upright image and its size, and then the caller's arguments. */
export type ImageOperation = (image: Sharp, size: Size, ...args: never[]) => Sharp | Promise<Sharp>;

/** What a built-in operation makes of an image of some size. */
export interface Resize extends Size {
  fit: 'fill' | 'cover' | 'contain';
  background?: { r: number; g: number; b: number; alpha: number };
}

function scaled({ width, height }: Size, factor: number, fit: Resize['fit'] = 'fill'): Resize {
  const scale = (length: number): number => Math.max(1, Math.round(length * factor));
  return { width: scale(width), height: scale(height), fit };
}

const toFit = (size: Size, width: number, height: number): number =>
  Math.min(width / size.width, height / size.height);

function backgroundOf(colour: string, transparency: number): Resize['background'] {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(colour)?.[1];
  if (!digits)
    throw new AssetError('bad-argument', `A colour is three or six hexadecimal digits, not "${colour}".`);
  if (!(transparency >= 0 && transparency <= 100))
    throw new AssetError('bad-argument', `Transparency is from 0 to 100, not ${transparency}.`);
  const [r, g, b] = Buffer.from(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 'hex');
  return { r: r!, g: g!, b: b!, alpha: 1 - transparency / 100 };
}

export const resizes = {
  ScaleWidth: (size: Size, width: number) => scaled(size, width / size.width),
  ScaleMaxWidth: (size: Size, width: number) => scaled(size, Math.min(1, width / size.width)),
  ScaleHeight: (size: Size, height: number) => scaled(size, height / size.height),
  ScaleMaxHeight: (size: Size, height: number) => scaled(size, Math.min(1, height / size.height)),
  Fit: (size: Size, width: number, height: number) => scaled(size, toFit(size, width, height)),
  FitMax: (size: Size, width: number, height: number) =>
    scaled(size, Math.min(1, toFit(size, width, height))),
  ResizedImage: (_size: Size, width: number, height: number) => ({ width, height, fit: 'fill' }),
  Fill: (_size: Size, width: number, height: number) => ({ width, height, fit: 'cover' }),
  FillMax: (size: Size, width: number, height: number) =>
    scaled({ width, height }, Math.min(1, size.width / width, size.height / height), 'cover'),
  CropWidth: (size: Size, width: number) => ({ ...size, width: Math.min(width, size.width), fit: 'cover' }),
  CropHeight: (size: Size, height: number) => ({
    ...size,
    height: Math.min(height, size.height),
    fit: 'cover',
  }),
  Pad: (_size: Size, width: number, height: number, colour = 'FFFFFF', transparency = 0) => ({
    width,
    height,
    fit: 'contain',
    background: backgroundOf(colour, transparency),
  }),
} satisfies Record<string, (size: Size, ...args: never[]) => Resize>;

export type ResizeName = keyof typeof resizes;

/** One link of a chain. */
export interface Step {
  name: string;
  args: unknown[];
}

/** Undefined for a step that is no built-in resize. */
export function resizeFor({ name, args }: Step, size: Size): Resize | undefined {
  if (!Object.hasOwn(resizes, name)) return undefined;
  const resize = resizes[name as ResizeName] as (size: Size, ...args: unknown[]) => Resize;
  for (let index = 0; index < resize.length - 1; index++) {
    if (!Number.isInteger(args[index]) || (args[index] as number) < 1)
      throw new AssetError(
        'bad-argument',
        `${name} takes whole numbers above zero, not ${JSON.stringify(args[index])}.`,
      );
  }
  return resize(size, ...args);
}

/** `Fit(60, 60)` is `FitWzYwLDYwXQ`. The links of a chain are joined by underscores. */
export function variantNameOf(steps: Step[]): string {
  const encoded = (args: unknown[]): string =>
    args.length ? Buffer.from(JSON.stringify(args)).toString('base64url') : '';
  return steps.map(({ name, args }) => name + encoded(args)).join('_');
}
