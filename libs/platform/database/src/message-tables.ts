/** The notifier's own. */
export type MessageTables = Record<never, never>;
