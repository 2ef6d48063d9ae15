export const maxUploadBytes = 5 * 1024 * 1024;
export const imageExtensions = ['jpg', 'jpeg', 'png', 'gif', 'webp'];

const signatures: Record<string, RegExp> = {
  'image/jpeg': /^ffd8ff/,
  'image/png': /^89504e470d0a1a0a/,
  'image/gif': /^47494638/,
  'image/webp': /^52494646.{8}57454250/,
};

/** The type that the first bytes show. What the browser claims, and the name, are the editor's to get wrong. */
export function imageTypeOf(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 12)).toString('hex');
  return Object.keys(signatures).find((type) => signatures[type]!.test(start));
}
