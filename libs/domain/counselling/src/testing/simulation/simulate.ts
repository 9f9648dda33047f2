import { inspect } from 'node:util';
import { Scenario } from '../scenario';
import { aCutOffDoesWhatDutiesSay, anActIsAcceptedJustWhenItHasNoObstacle } from './checks/agenda';
import { agree, type Check, insist, type View } from './checks/check';
import { eachResultIsTheOracles, noSeatIsOverGiven, repliesCountWhatWasDone } from './checks/counts';
import { theFeedFoldsToHolders } from './checks/feed';
import { holdersFollowFromMoves } from './checks/holders';
import { previewOf } from './checks/preview';
import { actsAreInForceOrVisiblyUndone } from './checks/receipts';
import {
  everyoneStandsAsInTheModel,
  nobodyLosesASeatWithoutACause,
  roundsStandAsInTheModel,
  theMarketIsValid,
} from './checks/standing';
import { drive } from './drive';
import { NEW_WORLD, play } from './model/play';
import { Dice } from './moves/dice';
import type { Move } from './moves/move';
import { script } from './moves/script';
import type { Tally } from './tally';

function checksOfTheDomain(): Check[] {
  return [
    ...[
      roundsStandAsInTheModel,
      eachResultIsTheOracles,
      everyoneStandsAsInTheModel,
      theMarketIsValid,
      noSeatIsOverGiven,
    ],
    ...[nobodyLosesASeatWithoutACause, repliesCountWhatWasDone, anActIsAcceptedJustWhenItHasNoObstacle],
    ...[theFeedFoldsToHolders(), holdersFollowFromMoves(), actsAreInForceOrVisiblyUndone(), aCutOffDoesWhatDutiesSay()],
  ];
}

/** Plays one counselling on the domain and on the model. What it throws has every move, and how to play them again. */
export function simulate(seed: number, number: number, tally: Tally, checks = checksOfTheDomain(), s = new Scenario()) {
  const log: { move: Move; outcome?: string }[] = [];
  let before: View = { world: NEW_WORLD, counselling: s.counselling, applications: [] };

  try {
    for (const move of script(new Dice(`${seed}:${number}`), () => before.world)) {
      const entry: (typeof log)[number] = { move };
      log.push(entry);
      const [written, checkPreview] = [s.changes.length, previewOf(s, move, before)];
      const outcome = (entry.outcome = drive(s, move));
      const { outcomes, world } = play(before.world, move);
      insist(
        outcomes.includes(outcome),
        `${move.name} is ${outcome}, and should be ${outcomes.join(' or ')}. ${s.last.message ?? ''}`,
      );
      checkPreview?.(outcome);
      tally.add(`${move.name} ${outcome === 'accepted' ? outcome : 'refused'}`);

      const after = { world, counselling: s.counselling, applications: s.applications };
      const [changes, announcements] = [s.changes.slice(written), s.feed.splice(0)];
      if (outcome === 'accepted') {
        const published = after.counselling.rounds.find(
          ({ state, number }) => state === 'PUBLISHED' && before.counselling.rounds[number - 1]!.state !== state,
        );
        const turn = { s, move, before, after, changes, announcements, published };
        for (const check of checks) check(turn);
        tally.addTurn(turn);
      } else agree('What a refusal leaves', [changes, announcements], [[], []]);
      before = after;
    }
    for (const { type } of s.history) tally.add(type);
  } catch (cause) {
    const again = `PROPERTY_SEED=${seed} COUNSELLING=${number} npx jest counselling/src/testing/simulation`;
    throw new Error([(cause as Error).message, '', ...log.map(told), '', `To play it alone: ${again}`].join('\n'), {
      cause,
    });
  }
}

function told({ move: { name, applicant, by, ...input }, outcome }: { move: Move; outcome?: string }, place: number) {
  const details = inspect(input, { depth: null, breakLength: Infinity, compact: true }).replace(
    /\w+: (''|\{\}|undefined),? /g,
    '',
  );
  const words = [
    name,
    applicant,
    details !== '{}' && details,
    by && `as ${Object.values(by).join(' ')}`,
    outcome !== 'accepted' && `→ ${outcome ?? 'threw'}`,
  ];
  return `${String(place + 1).padStart(3)}. ${words.filter(Boolean).join(' ')}`;
}
