import { meritListName } from '../language/names';
import { words } from '../language/words';

/** Any part can be empty. */
interface Seats {
  readonly category: string;
  /** Such as "in pool “PwD”". */
  readonly places: readonly string[];
  /** An earlier ladder takes some of them. */
  readonly areTheRest: boolean;
}

const spaced = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' ');

export const w = words({
  seats: [
    ({ category, places, areTheRest }: Seats) =>
      spaced(areTheRest ? 'Other vacant' : 'Vacant', category, 'seats', ...places),
    ({ category, places, areTheRest }: Seats) =>
      spaced(...places.toReversed(), areTheRest && 'बाकी', 'खाली', category, 'सीटें'),
  ],
  inPool: [(pool: string) => `in ${pool}`, (pool: string) => `${pool} की`],
  inAnyPool: ['in any pool', 'किसी भी पूल की'],
  onList: [(list: string) => `on the ${meritListName(list)}`, (list: string) => `${meritListName(list)} वाली`],
  ofProgramme: [(id: string) => `of programme “${id}”`, (id: string) => `पाठ्यक्रम “${id}” की`],
  atInstitute: [(name: string) => `at “${name}”`, (name: string) => `“${name}” में`],

  samePool: ['the same pool', 'उसी पूल'],
  sameCategory: ['their own category', 'अपनी ही श्रेणी'],
  inTurn: [
    (heirs: readonly string[]) => (heirs.length > 1 ? 'first to ' : 'to ') + heirs.join(', then to '),
    (heirs: readonly string[]) => `${heirs.length > 1 ? 'पहले ' : ''}${heirs.join(' को, फिर ')} को`,
  ],
  withinPool: [(heirs: string) => `${heirs}, in the same pool`, (heirs: string) => `उसी पूल में ${heirs}`],
  toPool: [
    (pool: string, heirs: string) => `to ${pool}: ${heirs}`,
    (pool: string, heirs: string) => `${pool} में ${heirs}`,
  ],
  withinCategory: [(heirs: string) => `${heirs}, under the same category`, (heirs: string) => `उसी श्रेणी में ${heirs}`],
  toPools: [
    (names: string) => `to these pools in turn, under the same category: ${names}`,
    (names: string) => `उसी श्रेणी में, बारी-बारी से पूल ${names} को`,
  ],
  go: [
    (seats: string, heirs: string) => `${seats} go ${heirs}.`,
    (seats: string, heirs: string) => `${seats} ${heirs} मिलती हैं।`,
  ],
  stay: [(seats: string) => `${seats} stay vacant.`, (seats: string) => `${seats} खाली रहती हैं।`],

  always: ['In every round.', 'हर राउंड में।'],
  inFinal: ['Only in the final round.', 'सिर्फ़ अंतिम राउंड में।'],
  from: [(round: string) => `From ${round}.`, (round: string) => `${round} से।`],
  notReached: ['The schedule ends before that round.', 'समय-सारणी उस राउंड से पहले पूरी हो जाती है।'],
  afterVacancy: [
    'Before the final round, only where the round before left such a seat vacant or passed it on.',
    'अंतिम राउंड से पहले सिर्फ़ वहाँ, जहाँ पिछले राउंड में ऐसी कोई सीट खाली रही या आगे दी गई।',
  ],
  never: ['Never: an earlier rule covers all these seats.', 'कभी नहीं: इन सभी सीटों पर ऊपर का कोई नियम लागू होता है।'],
});
