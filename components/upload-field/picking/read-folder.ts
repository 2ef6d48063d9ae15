import { pageLanguage, t } from '../../../src/translations/translate.js';

const mostEntries = 5000;

/** What operating systems leave in folders unseen. */
const litter = /^(\.DS_Store|\._.*|\.localized|Thumbs\.db|desktop\.ini)$/i;

/** A file, or the name of something that gave none, with the reason. */
export type Finding = File | [name: string, reason: string];

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, entries] = [folder.createReader(), [] as FileSystemEntry[]];
  // Each call gives only the next hundred.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    entries.push(...batch.filter(({ name }) => !litter.test(name)));
    if (!batch.length || entries.length > mostEntries) return entries;
  }
}

/** The files in a folder and below it, in the order in which a file manager lists them. */
export async function readFolder(root: FileSystemDirectoryEntry): Promise<Finding[]> {
  const { compare } = new Intl.Collator(pageLanguage(), { numeric: true });
  let seen = 0;

  async function read(entry: FileSystemEntry): Promise<Finding[]> {
    try {
      if (entry.isFile)
        return [await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends))];
      const entries = seen > mostEntries ? [] : await entriesOf(entry as FileSystemDirectoryEntry);
      if ((seen += entries.length) > mostEntries) return [];
      return (
        await Promise.all(entries.sort((one, other) => compare(one.name, other.name)).map(read))
      ).flat();
    } catch {
      return [[entry.name, t('uploadUnreadable')]];
    }
  }

  const findings = await read(root);
  if (seen > mostEntries) return [[root.name, t('uploadFolderTooLarge', { count: mostEntries })]];
  return findings.length ? findings : [[root.name, t('uploadFolderEmpty')]];
}
