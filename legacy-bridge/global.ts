// The entry of the classic script, which may run before or after the kit's.
import { returnAfterThisScreen } from './adoption/fall-back.js';
import { adopt, attach } from './index.js';

const scope = window as { CmsElements?: { bridge?: object } };
(scope.CmsElements ??= {}).bridge ??= { adopt, attach };

const { adopt: wanted, user, fallBack, skip, keepAlive } = document.currentScript?.dataset ?? {};
if (wanted !== undefined)
  adopt({
    user,
    fallBack: fallBack !== undefined,
    skip: skip ? new RegExp(skip) : undefined,
    keepAlive: keepAlive !== 'false',
  });
else if (fallBack !== undefined) returnAfterThisScreen();
