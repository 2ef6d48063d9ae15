// The entry of the classic script, which may run before or after the kit's.
import { adopt, attach } from './index.js';

const scope = window as { CmsElements?: { bridge?: object } };
(scope.CmsElements ??= {}).bridge ??= { adopt, attach };

const { adopt: wanted, user } = document.currentScript?.dataset ?? {};
if (wanted !== undefined) adopt({ user });
