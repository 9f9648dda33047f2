import { type ProvenSeat, type Remark, REMARKS } from '@avantan/proof';
import { dateTime, number } from '../../language/format';
import { language } from '../../language/language';
import { titleAndCode } from '../../parts/programme-code';
import { useRoundName } from '../../public/round-name';
import { useRowName } from '../../public/row-name';
import { useProgrammes } from '../../public/use-programmes';
import { w } from './check.words';
import { causeInWords, HINDI } from './remarks.words';

export function useRemarkInWords(): (remark: Remark) => string {
  const [roundName, rowName, { data: programmes }] = [useRoundName(), useRowName(), useProgrammes()];
  const seatName = (seat: ProvenSeat | null | undefined): string => {
    if (!seat) return w.noSeat;
    const programme = programmes?.named(seat.programme) ?? { id: seat.programme, title: null, institute: '' };
    const place = programme.institute !== programme.id && programme.institute;
    return `${[titleAndCode(programme), place].filter(Boolean).join(', ')} (${rowName(seat)})`;
  };
  return ({ code, round, at, seat, other, cause, choice = 0, count = 0, rank = 0, closingRank = 0 }) =>
    (language() === 'hi' ? HINDI[code] : REMARKS[code][2])({
      ...{ round: round ? roundName(round) : '', at: at ? dateTime(at, { toTheSecond: true }) : '' },
      ...{ seat: seatName(seat), other: seatName(other), cause: cause ? causeInWords(cause) : '' },
      ...{ choice: number(choice), count: number(count), rank: number(rank), closingRank: number(closingRank) },
    });
}
