import { t } from '../translations/translate.js';

/** The editor is told in words. The address of the file is for the maintainer, in the console. */
export function describeLoadFailure(error: unknown): string {
  console.warn(`cms-elements: could not load ${(error as Error).message}`);
  return t('requirementFailed');
}
