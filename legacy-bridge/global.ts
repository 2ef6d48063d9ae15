// The entry of the classic script, which may run before or after the kit's.
import { attach } from './index.js';

const scope = window as { CmsElements?: { bridge?: object } };
(scope.CmsElements ??= {}).bridge ??= { attach };
