import { type ChoiceTable, type Market, SeatMatrix, type SeatRow } from '@avantan/market';

/** A market on its way to another thread. */
export interface SentMarket {
  readonly text: string;
  /** Its codes are a copy, which can be transferred. */
  readonly choices: ChoiceTable;
}

export function sentMarket({ choices: { starts, codes }, seats, ...rest }: Market): SentMarket {
  return {
    text: JSON.stringify({ ...rest, rows: seats.rows }),
    choices: { starts, codes: codes.slice() },
  };
}

export function receivedMarket({ text, choices }: SentMarket): Market {
  const { rows, ...rest } = JSON.parse(text) as Omit<Market, 'seats' | 'choices'> & { rows: SeatRow[] };
  return { ...rest, seats: new SeatMatrix(rows), choices };
}
