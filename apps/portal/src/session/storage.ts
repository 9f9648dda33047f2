type Area = 'localStorage' | 'sessionStorage';

/** A browser can refuse storage, or hold something else under the key. Either reads as nothing. */
export function readStored<Value>(key: string, area: Area = 'localStorage'): Value | undefined {
  try {
    return (JSON.parse(window[area].getItem(`avantan:${key}`) ?? 'null') as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined removes. Returns whether the browser took it. */
export function store(key: string, value: unknown, area: Area = 'localStorage'): boolean {
  try {
    if (value === undefined) window[area].removeItem(`avantan:${key}`);
    else window[area].setItem(`avantan:${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Calls back when another tab writes the key. Returns what stops that. */
export function watchStored(key: string, listener: () => void): () => void {
  const onStorage = (event: StorageEvent): void => {
    if (event.key === `avantan:${key}`) listener();
  };
  addEventListener('storage', onStorage);
  return () => removeEventListener('storage', onStorage);
}
