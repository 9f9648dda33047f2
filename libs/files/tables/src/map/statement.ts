/** What a column or a value says of a row, such as `type:women`. Each reader knows what to make of a kind. */
export interface Statement {
  readonly kind: string;
  readonly name: string;
}

const STATEMENT = /^(?:the (\w+) |(\w+) ?:)\s*(\S.*)$/is;

/** Reads `category:SC; type:women`, or `the type women`. Undefined unless each part is of one of `kinds`. */
export function statementsIn(text: string, kinds: readonly string[]): Statement[] | undefined {
  const statements = text.split(';').map((part) => {
    const [, spelt, kind = spelt ?? '', name = ''] = STATEMENT.exec(part.trim()) ?? [];
    return { kind: kind.toLowerCase(), name };
  });
  return statements.every(({ kind }) => kinds.includes(kind)) ? statements : undefined;
}

export function statementsText(statements: readonly Statement[]): string {
  return statements.map(({ kind, name }) => `${kind}:${name}`).join('; ');
}
