import { type Round, roundMarket, unknownCounselling } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { readCounselling, readResult, readRoll } from '@avantan/event-store';
import {
  allotmentRows,
  applicantRows,
  choiceRows,
  csvText,
  type Files,
  holderRows,
  seatRows,
  seatStatusRows,
} from '@avantan/files';
import { choicesOf, type Choice, type Market } from '@avantan/market';

/** A published round's market, rebuilt from the store as it stood at the cut-off, and its stored result. */
export async function roundFiles(db: Database, id: string, round: Round): Promise<Files> {
  const cutOff = round.cutOff!;
  const counselling = await readCounselling(db, unknownCounselling(id), cutOff);
  const market = roundMarket(counselling, (await readRoll(db, id, cutOff - 1)).all());
  const { allotments, seatStatus } = await readResult(db, id, cutOff, 'allocation');

  const { counting, tieSeed, lending } = market;
  const about = { format: 1, counselling: id, round: round.number, kind: round.kind, cutOff: round.closesAt };
  return {
    'round.json': [`${JSON.stringify({ ...about, counting, tieSeed, lending }, null, 2)}\n`],
    'seats.csv': csvText(seatRows(market.seats)),
    'applicants.csv': csvText(applicantRows(market.applicants, market.seats.meritLists)),
    'choices.csv': csvText(choiceRows(listsOf(market))),
    'held.csv': csvText(holderRows(market.holders)),
    'allotments.csv': csvText(allotmentRows(allotments)),
    'seat-status.csv': csvText(seatStatusRows(seatStatus)),
  };
}

function* listsOf({ applicants, choices, seats }: Market): Generator<{ id: string; choices: Choice[] }> {
  for (const [index, { id }] of applicants.entries()) yield { id, choices: choicesOf(choices, index, seats) };
}
