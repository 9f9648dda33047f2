import type { Response, RoundKind, SeatFragment } from '../api/generated';
import { dateTime } from '../language/format';
import { stepName, typeName } from '../language/names';
import { v } from '../language/vocabulary.words';
import { useRoundName } from '../public/round-name';
import { useRowName } from '../public/row-name';
import { useProgrammes } from '../public/use-programmes';
import { w } from './record.words';
import { seatSource, type SourcedSeat } from './seat-source';

interface Details {
  readonly round?: number;
  readonly seat?: SourcedSeat & { readonly round: number; readonly frozen?: true; readonly extra?: true };
  readonly lost?: SeatFragment | null;
  readonly replaced?: SeatFragment | null;
  readonly regained?: SeatFragment | null;
  readonly response?: Response;
  readonly category?: string | null;
  readonly horizontal?: readonly string[];
  readonly claim?: { readonly category: string | null; readonly horizontal: string | null };
  readonly step?: string;
  readonly steps?: readonly string[];
  readonly missed?: 'forfeit' | 'decline';
  readonly closesAt?: string;
  readonly schedule?: { readonly kind: RoundKind; readonly closesAt: string };
  readonly policy?: { readonly rulebook?: { readonly rules: { readonly title?: string } } };
}

/** The gist of an event's `details`, a line for each seat and one for the rest. */
export function useEventDetails(): (details: unknown) => string[] {
  const [roundName, rowName, { data: programmes }] = [useRoundName(), useRowName(), useProgrammes()];
  const seatInWords = (seat: SeatFragment): string => {
    const { id, title, institute } = programmes?.named(seat.programme) ?? { id: seat.programme };
    return `${[title ?? id, institute !== id && institute].filter(Boolean).join(', ')} (${rowName(seat)})`;
  };
  return (given) => {
    const details = given as Details;
    const { seat, regained, lost = details.replaced, missed } = details;
    const round = details.round ?? (seat?.extra ? undefined : seat?.round);
    const source = seat && seatSource(seat, rowName);
    return present([
      present([round && roundName(round), ...factsIn(details)]).join(' · '),
      seat && seatInWords(seat),
      source && w.passedOn(source),
      seat?.frozen && w.frozenByRule,
      lost && w.lost(seatInWords(lost)),
      regained && w.regained(seatInWords(regained)),
      missed && w[missed],
    ]);
  };
}

function factsIn(details: Details): string[] {
  const { response, category, horizontal = [], claim, step, steps = [], policy, schedule } = details;
  const closesAt = schedule?.closesAt ?? details.closesAt;
  return present([
    response && v[response],
    category ?? claim?.category,
    ...present([...horizontal, claim?.horizontal]).map(typeName),
    ...present([step, ...steps]).map(stepName),
    schedule && v[schedule.kind],
    closesAt && w.closes(dateTime(closesAt)),
    policy && (policy.rulebook ? v.rulebookTitled(policy.rulebook.rules.title) : v.noRulebook),
  ]);
}

function present(parts: readonly (string | 0 | null | undefined)[]): string[] {
  return parts.filter((part): part is string => !!part);
}
