// The entry of the classic script. The bridge may have made the global already, and a first copy of the kit wins.
import * as kit from './index.js';

const scope = window as { CmsElements?: object };
const existing = { ...scope.CmsElements };
Object.assign((scope.CmsElements ??= {}), kit, existing);
