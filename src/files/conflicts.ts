/** What to do when a name is taken: refuse, replace that file, number the new one, or use that file instead. */
export const conflictRules = ['exception', 'overwrite', 'rename', 'existing'] as const;

export type ConflictRule = (typeof conflictRules)[number];
