import { useSyncExternalStore } from 'react';
import { readStored, store } from '../session/storage';

export type Language = 'en' | 'hi';

const listeners = new Set<() => void>();
let current: Language = (readStored<string>('language') ?? navigator.language).startsWith('hi') ? 'hi' : 'en';
document.documentElement.lang = current;

export function language(): Language {
  return current;
}

export function setLanguage(next: Language): void {
  document.documentElement.lang = current = next;
  store('language', next);
  for (const listener of listeners) listener();
}

export function useLanguage(): Language {
  return useSyncExternalStore((listener) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }, language);
}
