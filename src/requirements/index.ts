import { obey } from '../events/bus.js';
import { requests } from '../requests/pipeline.js';
import { singleton, startOnce } from '../singleton.js';
import { registryCalls, scriptText } from './registry-calls.js';
import { fillTemplate, type TemplateValues } from './script-template.js';

const templates = singleton('script-templates', () => new Map<string, Promise<string>>());

startOnce('script-template-flush', () => obey('cms.flush', () => templates.clear()));

function templateAt(url: string): Promise<string> {
  if (!templates.has(url)) {
    const source = requests.send({ url, background: true }).then(({ text }) => text);
    source.catch(() => templates.delete(url));
    templates.set(url, source);
  }
  return templates.get(url)!;
}

/** Runs a script file with each `$Name` replaced by its escaped value. Once per URL, unless `id` tells runs apart. */
function javascriptTemplate(url: string, values: TemplateValues = {}, id?: string): Promise<boolean> {
  let source: Promise<string> | undefined;
  const fetchSource = (): Promise<string> => (source ??= templateAt(url));
  const key = id ?? new URL(url, document.baseURI).href;
  return scriptText(
    key,
    async () => fillTemplate(await fetchSource(), values),
    () => void fetchSource(),
  );
}

/** Scripts and styles that screens need, included once each and in order. */
export const requirements = { ...registryCalls, javascriptTemplate };

export type Requirements = typeof requirements;
