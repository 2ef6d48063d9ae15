// Reading an image's bytes.
import type { Metadata, Sharp, SharpOptions } from 'sharp';
import { extensionOf } from '../../files/categories.js';
import { AssetError } from '../assets/errors.js';
import { loadPeer } from '../peer.js';

export async function open(bytes: Buffer | Buffer[], options: SharpOptions): Promise<Sharp> {
  const { default: sharp } = await loadPeer('sharp', () => import('sharp'));
  // Cameras write many files with harmless warnings.
  return sharp(bytes, { autoOrient: true, failOn: 'error', ...options });
}

export const heicError = (name: string): AssetError =>
  new AssetError(
    'bad-image',
    `"${name}" is a HEIC photo, which cannot be resized, and which most browsers cannot show. Save it as JPEG.`,
  );

/** For an upload's `check`: refuses what counts as an image, but cannot be resized. */
export function refuseHeic(name: string): void {
  if (/^hei[cf]$/.test(extensionOf(name))) throw heicError(name);
}

/** The number of the EXIF entry that points to the position, in either byte order. */
const positionTags = [Buffer.of(0x88, 0x25), Buffer.of(0x25, 0x88)];

/** Errs on the side of yes. Some programs keep EXIF and XMP as a PNG's comments. */
export function mayHavePosition({ exif, xmp, comments = [] }: Metadata): boolean {
  return (
    positionTags.some((tag) => exif?.includes(tag)) ||
    Boolean(xmp?.includes('GPS')) ||
    comments.some(({ keyword, text }) => /exif|app1/i.test(keyword) || text.includes('GPS'))
  );
}

/** With all its frames. sharp cannot turn an animation as EXIF asks, so that is done frame by frame. */
export async function openAnimated(bytes: Buffer, limitInputPixels: number): Promise<Sharp> {
  const whole = await open(bytes, { animated: true, limitInputPixels, autoOrient: false });
  const { orientation = 1, pages = 1, delay, loop } = await whole.metadata();
  if (orientation === 1 || pages === 1) return open(bytes, { animated: true, limitInputPixels });
  const { data, info } = await whole.raw().toBuffer({ resolveWithObject: true });
  const [raw, length] = [
    { width: info.width, height: info.height / pages, channels: info.channels },
    data.length / pages,
  ];
  const frames: Buffer[] = [];
  for (let start = 0; start < data.length; start += length) {
    const frame = await open(data.subarray(start, start + length), { raw });
    const marked = await frame.withMetadata({ orientation }).png({ compressionLevel: 1 }).toBuffer();
    frames.push(await (await open(marked, {})).png({ compressionLevel: 1 }).toBuffer());
  }
  const joined = await open(frames, { join: { animated: true }, limitInputPixels });
  return open(await joined.webp({ lossless: true, effort: 0, delay, loop }).toBuffer(), {
    animated: true,
    limitInputPixels,
  });
}
