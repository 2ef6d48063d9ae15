import { emitOn } from '../../../src/events/bus.js';
import type { StoredFile } from '../../../src/events/event-map.js';
import { parseJson } from '../../../src/protocol/json.js';
import type { RequestError } from '../../../src/requests/errors.js';
import { validate } from '../picking/refusals.js';
import type { UploadField, UploadItem } from '../types.js';
import { readSettings } from '../upload-settings.js';
import { Conflicts } from './conflicts.js';
import { isStoredFile, transferFile } from './transfer.js';

/** Takes one file all the way: past the page's validators, to the server, and past a name that is taken. */
export class Sender {
  readonly conflicts = new Conflicts();
  /** Kept for the next attempt after a lost connection. */
  private readonly answers = new WeakMap<UploadItem, string>();

  constructor(
    private readonly host: UploadField,
    private readonly hasOthersUnderWay: () => boolean,
  ) {}

  async send(item: UploadItem, signal: AbortSignal): Promise<StoredFile> {
    await validate(this.host, item.file!);
    const { conflict } = readSettings(this.host);
    if (conflict !== 'ask') return this.attempt(item, conflict, signal);
    try {
      return await this.attempt(
        item,
        this.answers.get(item) ?? this.conflicts.standing ?? 'exception',
        signal,
      );
    } catch (error) {
      const { response } = error as RequestError;
      if (response?.status !== 409) throw error;
      const rule = await this.conflicts.ask(item.filename, this.hasOthersUnderWay, signal);
      if (rule === 'exception') throw error;
      this.answers.set(item, rule);
      const { existing } = (parseJson(response) ?? {}) as { existing?: unknown };
      return rule === 'existing' && isStoredFile(existing) ? existing : this.attempt(item, rule, signal);
    }
  }

  private attempt(item: UploadItem, conflict: string | undefined, signal: AbortSignal): Promise<StoredFile> {
    signal.throwIfAborted();
    const { host } = this;
    const settings = readSettings(host);
    const fields = { ...(item.folder && { ParentID: item.folder }), ...(conflict && { Conflict: conflict }) };
    const onProgress = (loaded: number, total: number): void => {
      if (signal.aborted) return;
      item.progress = total ? loaded / total : 0;
      host.requestUpdate();
      emitOn(host, 'cms.upload-progress', { name: settings.name, filename: item.filename, loaded, total });
    };
    item.progress = 0;
    return transferFile(host, { item, settings, fields, signal, onProgress });
  }
}
