import { capitalised, meritListName } from '../language/names';
import { genderIn, requirementInWords } from '../language/requirement-in-words';
import { w } from '../language/terms.words';

export interface Terms {
  readonly pool: string;
  readonly requires: string;
  readonly onlyFor: string;
  readonly meritList: string;
}

/**
 * Whom each of a programme's rows is for. Rows of different pools never read alike: where their conditions do, the merit
 * list tells them apart, or else the pool's own name. Empty where the programme has one pool, and the row no condition.
 */
export function poolNames(rows: readonly Terms[]): string[] {
  const conditions = rows.map(({ requires, onlyFor }) => `${requires};${onlyFor}`);
  const goesByGender = conditions.some((each) => genderIn(each) === 'one');
  const hasOnePool = rows.every(({ pool }) => pool === rows[0]!.pool);
  const plain = conditions.map((each) =>
    joined(requirementInWords(each), goesByGender && genderIn(each) === 'any' && w.anyGender),
  );

  const twinsOf = (names: readonly string[], at: number): Terms[] =>
    rows.filter(({ pool }, other) => pool !== rows[at]!.pool && alike(names[other]!, names[at]!));
  const byList = rows.map(({ meritList }, at) => {
    const differs = twinsOf(plain, at).some((twin) => twin.meritList !== meritList);
    return joined(plain[at]!, differs && meritListName(meritList));
  });
  const byPool = rows.map(({ pool }, at) =>
    joined(byList[at]!, twinsOf(byList, at).length > 0 && pool !== '' && `“${pool}”`),
  );
  return byPool.map((name) => capitalised(name || (hasOnePool ? '' : w.noCondition)));
}

function joined(first: string, second: string | false): string {
  return [first, second].filter(Boolean).join(', ');
}

function alike(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}
