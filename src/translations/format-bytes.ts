import { kept } from './translate.js';

/** Counts in 1024s, as the limits of most servers do. */
export function formatBytes(bytes: number): string {
  const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];
  const step = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  return kept(
    units[step]!,
    (language) =>
      new Intl.NumberFormat(language, {
        style: 'unit',
        unit: units[step],
        unitDisplay: step ? 'short' : 'long',
        maximumFractionDigits: 1,
      }),
  ).format(bytes / 1024 ** step);
}
