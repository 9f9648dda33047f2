// An auditor's checks, which need whole rounds. They are apart from the library's index, which a browser loads.
export type * from './bundled-round';
export * from './record-checker';
export * from './seat-in-words';
export * from './succession';
