/** What a counselling offers, and how its last published round ended. It is the same for everyone, and public. */
export interface Prospectus {
  /** Thousands of rows have a few hundred between them. */
  readonly terms: readonly RowTerms[];
  /** In the order of the seat matrix. */
  readonly programmes: readonly ProspectusEntry[];
}

export interface RowTerms {
  readonly category: string;
  readonly meritList: string;
  readonly requires: string;
  readonly onlyFor: string;
}

export interface ProspectusEntry {
  readonly programme: string;
  readonly institute: string;
  readonly title: string | null;
  readonly aliases: readonly string[];
  /** Added since the last cut-off. */
  readonly isNew: boolean;
  /** In the order in which a choice tries them. */
  readonly rows: readonly ProspectusRow[];
}

/** What is false, null or empty is left out. */
export interface ProspectusRow {
  /** An index in `Prospectus.terms`. */
  readonly terms: number;
  /** It has no seats, had none lent, and can inherit none. */
  readonly isEmpty?: true;
  readonly closingRank?: number;
  /** That round would have seated one more applicant in it, whatever her rank. */
  readonly hadRoom?: true;
  readonly ranksHidden?: true;
  /** Those that seated someone. */
  readonly reserves?: readonly { readonly type: string; readonly closingRank: number | null }[];
}
