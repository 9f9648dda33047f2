import { simulate, Tally } from '@avantan/counselling/testing';
import { checkProof, type Papers, REMARKS } from '@avantan/proof';
import { checkSuccession, recordChecker } from '@avantan/proof/rounds';
import { nativeCheck } from './signing-key';
import { Authority } from './testing/authority';

const { PROPERTY_SEED = 1992, COUNSELLINGS = 40 } = process.env;

it('is accused by nobody, applicant or auditor, whatever commands come in whatever order', () => {
  const said = new Set<string>();
  for (let number = 1; number <= Number(COUNSELLINGS); number++) {
    const [s, phones] = [new Authority(), new Map<string, Papers>()];
    const check = ({ published }: any) => {
      if (!published) return;
      const round = published.number;
      for (const { id } of s.applications) {
        const kept = phones.get(id);
        const proof = s.proofOf(id, round, kept);
        const { remarks } = checkProof(proof, nativeCheck);
        for (const { code } of remarks) said.add(code);
        const faults = remarks.filter(({ weight }) => weight === 'fault');
        if (faults.length > 0) throw new Error(`${id}: ${JSON.stringify(faults)}\n${proof.inclusion?.record}`);
        phones.set(id, { ...proof, letters: [...(kept?.letters ?? []), ...proof.letters] });
      }
      const { market, allocation } = s.runOf(round)!;
      const faults = [
        ...s
          .recordsOf(round)
          .flatMap((record) => recordChecker(market, allocation.allotments, published.kind)(record) ?? []),
        ...(round > 1 ? checkSuccession(s.bundleOf(round - 1), s.bundleOf(round)).faults : []),
      ];
      if (faults.length > 0) throw new Error(faults.join('\n'));
    };
    simulate(Number(PROPERTY_SEED), number, new Tally(), [check], s);
  }

  // The tests of a dishonest server reach the rest.
  const rare = ['RESPONSE_DIFFERS', 'LIST_SIGNED_LATER', 'CHOICES_HIDDEN'];
  const harmless = Object.entries(REMARKS).filter(
    ([code, [, weight]]) => ['sound', 'note'].includes(weight) && !rare.includes(code),
  );
  expect(harmless.map(([code]) => code).filter((code) => !said.has(code))).toEqual([]);
});
