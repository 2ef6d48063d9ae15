import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Finds the files behind URLs. */
export class Resources {
  constructor(
    /** By URL prefix, the folder that is served there. */
    private readonly folders: Record<string, string>,
    private readonly themes: string[],
  ) {}

  /** Undefined for a URL that is in none of the folders. */
  pathOf(url: string): string | undefined {
    const { origin, pathname } = new URL(url, 'http://local');
    const prefix = Object.keys(this.folders).find((each) => pathname.startsWith(each.replace(/\/?$/, '/')));
    const rest = decodeURIComponent(pathname.slice(prefix?.length));
    if (origin !== 'http://local' || prefix === undefined || /(^|[\\/])\.\./.test(rest)) return undefined;
    return join(this.folders[prefix]!, rest);
  }

  async read(url: string): Promise<string> {
    const path = this.pathOf(url);
    if (!path) throw new Error(`${url} is in none of the folders: ${Object.keys(this.folders).join(', ')}.`);
    return (await readFile(path, 'utf8')).replace(/^\ufeff/, '');
  }

  /** In the first theme that has it, directly or in a folder for its kind. */
  themed(name: string, extension: 'css' | 'js'): string {
    const file = name.endsWith(`.${extension}`) ? name : `${name}.${extension}`;
    const folders = extension === 'css' ? ['css/', ''] : ['javascript/', 'js/', ''];
    const urls = this.themes.flatMap((theme) =>
      folders.map((folder) => `${theme.replace(/\/$/, '')}/${folder}${file}`),
    );
    const url = urls.find((each) => existsSync(this.pathOf(each) ?? ''));
    if (!url) throw new Error(`No theme has ${file}. The themes are: ${this.themes.join(', ') || 'none'}.`);
    return url;
  }
}
