const list = (extensions: string): string[] => extensions.split(' ');

/** The extensions of each kind of file. Together they are what an asset store allows by default. */
export const categories = {
  image: list('jpg jpeg png gif webp avif heic heif svg bmp tif tiff ico'),
  document: list('pdf txt csv md rtf doc docx xls xlsx ppt pptx odt ods odp pages numbers key epub ics'),
  audio: list('mp3 m4a aac wav flac ogg oga opus'),
  video: list('mp4 m4v mov webm ogv avi mkv mpg mpeg wmv vtt'),
  archive: list('zip gz tgz tar bz2 xz 7z rar'),
};

export type Category = keyof typeof categories;

export const isCategory = (name: string): name is Category => Object.hasOwn(categories, name);

/** After the last dot, in lower case. */
export function extensionOf(filename: string): string {
  return /\.([^./]+)$/.exec(filename)?.[1]?.toLowerCase() ?? '';
}

export function categoryOf(filename: string): Category | undefined {
  const extension = extensionOf(filename);
  return (Object.keys(categories) as Category[]).find((name) => categories[name].includes(extension));
}
