import { create } from '../../../src/dom/create.js';
import { extensionOf } from '../../../src/files/categories.js';

const width = 96;

/** Thumbnails of files on the editor's machine. A canvas, because a strict policy forbids `blob:` images. */
export class LocalPictures {
  private readonly canvases = new WeakMap<File, HTMLCanvasElement>();
  private readonly files = new WeakMap<Element, File>();
  private readonly sightings = new IntersectionObserver((entries) => this.drawSeen(entries));
  private drawing = Promise.resolve();

  /** It is drawn once it is in view, and stays clear if the browser cannot decode the file. */
  of(file: File): HTMLCanvasElement | undefined {
    if (!this.canvases.has(file) && /^(jpe?g|png|gif|webp|avif|bmp|hei[cf])$/.test(extensionOf(file.name))) {
      const canvas = create('canvas');
      this.canvases.set(file, canvas);
      this.files.set(canvas, file);
      this.sightings.observe(canvas);
    }
    return this.canvases.get(file);
  }

  /** One at a time: a photo takes tens of megabytes while it is being decoded. */
  private drawSeen(entries: IntersectionObserverEntry[]): void {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      this.sightings.unobserve(target);
      this.drawing = this.drawing.then(() => this.draw(target as HTMLCanvasElement)).catch(() => {});
    }
  }

  private async draw(canvas: HTMLCanvasElement): Promise<void> {
    if (!canvas.isConnected) return;
    // From a file, this decodes and shrinks on another thread.
    const bitmap = await createImageBitmap(this.files.get(canvas)!, {
      resizeWidth: width,
      resizeQuality: 'medium',
    });
    Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
    canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(bitmap);
  }
}
