import { optionsAt } from '../../../src/protocol/options.js';
import { nodesAt } from '../../../src/protocol/trees.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import type { Picker, Source } from '../types.js';
import type { SelectValue } from '../value/select-value.js';
import { FetchedSource } from './fetched-source.js';
import { OwnSource } from './own-source.js';
import { TreeSource } from './tree-source.js';

export function sourceFor(host: Picker, value: SelectValue, changed: () => void): Source {
  const { src, tree } = host;
  const fetchNodes = host.fetchNodes ?? (src && tree && nodesAt(src, requestsFor(host)));
  if (fetchNodes) return new TreeSource(fetchNodes, host.whileConnected, value, changed);
  const fetchOptions = host.fetchOptions ?? (src && optionsAt(src, requestsFor(host)));
  return fetchOptions ? new FetchedSource(fetchOptions, changed) : new OwnSource(value, changed);
}
