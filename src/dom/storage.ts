export type Area = 'localStorage' | 'sessionStorage';

/** Browsers throw when storage is blocked or full. The kit then works on without remembering. */
function guarded<T>(area: Area, use: (storage: Storage) => T): T | undefined {
  try {
    return use(window[area]);
  } catch {
    return undefined;
  }
}

export function recall(key: string, area: Area = 'localStorage'): string | undefined {
  return guarded(area, (storage) => storage.getItem(key)) ?? undefined;
}

/** Returns whether it is stored. */
export function remember(key: string, value: string, area: Area = 'localStorage'): boolean {
  const store = (storage: Storage): true => {
    storage.setItem(key, value);
    return true;
  };
  return guarded(area, store) ?? false;
}

export function forget(key: string, area: Area = 'localStorage'): void {
  guarded(area, (storage) => storage.removeItem(key));
}

export function storedKeys(prefix: string, area: Area): string[] {
  return guarded(area, (storage) => Object.keys(storage).filter((key) => key.startsWith(prefix))) ?? [];
}
