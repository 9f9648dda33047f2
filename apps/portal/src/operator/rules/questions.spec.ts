import { loadRulebook } from '@avantan/market-files';
import { answersIn, EVERY_WAY, rulebookFor } from './questions';

const TITLE = 'B.A.: "Hons" #2027';

it('writes a sound rulebook, and a different one, for every way of answering', () => {
  const texts = EVERY_WAY.map((answers) => rulebookFor(answers, TITLE));
  expect(new Set(texts.map((text) => loadRulebook(text).title))).toEqual(new Set([TITLE]));
  expect(new Set(texts).size).toBe(EVERY_WAY.length);
});

it('writes steps and a spot round, and knows its own text again until it is edited', () => {
  const answers = {
    ...EVERY_WAY[0]!,
    documents: 'documentsByInstitute',
    fee: 'feeByOffice',
    spot: 'spotAfresh',
  } as const;
  const text = rulebookFor(answers, 'UG');
  expect(text).toBe(`title: "UG"
claims: roll
steps:
  - { name: documents, by: institute, per: institute }
  - { name: fee, by: service, per: applicant }
rounds:
  - { from_round: spot, edits: fresh }
`);
  expect([answersIn(text, 'UG'), answersIn(`${text}declining: false\n`, 'UG')]).toEqual([answers, undefined]);
});
