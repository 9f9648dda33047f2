/**
 * Splits one lot of seats after another in proportion to `shares`. Each share is rounded down, and the seats left over go
 * one each to the shares that are owed most in the lot's `accounts`. Between equal debts, the earlier share wins.
 */
export function inTurns(shares: readonly number[]): (seats: number, accounts: readonly string[]) => number[] {
  const whole = shares.reduce((sum, share) => sum + share, 0);
  if (whole === 0) return () => shares.map(() => 0);
  const debts = new Map<string, number[]>();

  return (seats, accounts) => {
    for (const account of accounts)
      if (!debts.has(account))
        debts.set(
          account,
          shares.map(() => 0),
        );
    const books = accounts.map((account) => debts.get(account)!);
    const owe = (at: number, amount: number): void => books.forEach((book) => (book[at]! += amount));
    const owed = (at: number): number => books.reduce((sum, book) => sum + book[at]!, 0);

    const counts = shares.map((share) => Math.floor((share * seats) / whole));
    const fractions = shares.map((share) => (share * seats) % whole);
    fractions.forEach((fraction, at) => owe(at, fraction));
    const leftOver = counts.reduce((left, count) => left - count, seats);
    const byDebt = [...shares.keys()].filter((at) => fractions[at]! > 0).sort((one, other) => owed(other) - owed(one));
    for (const at of byDebt.slice(0, leftOver)) {
      counts[at]!++;
      owe(at, -whole);
    }
    return counts;
  };
}
