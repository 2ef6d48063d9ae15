/** macOS spells "ü" as "u" and a mark, which looks the same but is another name to a server. */
export function withComposedName(file: File): File {
  const name = file.name.normalize('NFC');
  return name === file.name
    ? file
    : new File([file], name, { type: file.type, lastModified: file.lastModified });
}
