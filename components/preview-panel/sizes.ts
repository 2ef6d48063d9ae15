import { readJson, warn } from '../../src/element/warn.js';
import { builtInSizes } from '../../src/navigation/preview-sizes.js';
import { t } from '../../src/translations/translate.js';
import type { PreviewSize } from './types.js';

export interface Device {
  label: string;
  width?: number;
  height?: number;
}

const labels = {
  auto: 'previewSizeAuto',
  desktop: 'previewSizeDesktop',
  tablet: 'previewSizeTablet',
  mobile: 'previewSizeMobile',
} as const;

const pixels = (length: unknown): number | undefined =>
  /^[1-9]\d*(px)?$/.test(String(length)) ? parseInt(String(length)) : undefined;

/** The built-in sizes, with the page's own laid over them. */
export function devicesFor(panel: Element, own: Record<string, PreviewSize> | string): Map<string, Device> {
  const devices = new Map<string, Device>(
    Object.entries(labels).map(([name, label]) => [
      name,
      { label: t(label), ...builtInSizes[name as keyof typeof labels] },
    ]),
  );
  const sizes = (typeof own === 'string' ? readJson(panel, 'sizes', own) : own) ?? {};
  for (const [name, size] of Object.entries(sizes as Record<string, PreviewSize | null>)) {
    const base = devices.get(name);
    const width = pixels(size?.width) ?? base?.width;
    // The name becomes a class.
    if (/^[\w-]+$/.test(name) && (width || base)) {
      devices.set(name, {
        width,
        height: pixels(size?.height) ?? base?.height,
        label: size?.label ?? base?.label ?? name,
      });
    } else {
      warn(panel, `the size "${name}" needs a one-word name and a width in pixels.`);
    }
  }
  return devices;
}

export function turned(device: Device): Device {
  return device.width && device.height ? { ...device, width: device.height, height: device.width } : device;
}

const margin = 16;

/** The custom properties that size the frame, scaled down if the device is wider than the pane. */
export function deviceProperties(device: Device, pane: Element): Record<string, string> {
  const { width = pane.clientWidth } = device;
  const scale = device.width ? Math.max(0.05, Math.min(1, (pane.clientWidth - 2 * margin) / width)) : 1;
  const { height = (pane.clientHeight - (device.width ? 2 * margin : 0)) / scale } = device;
  return { '--scale': String(scale), '--frame-width': `${width}px`, '--frame-height': `${height}px` };
}
