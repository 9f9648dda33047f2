interface Lines {
  readonly steps?: string;
  readonly rounds?: string;
  readonly ladders?: readonly string[];
  readonly other?: string;
}

const inFinal = (from: string, to: string): string => `{ from: ${from}, to: [{ category: ${to} }], from_round: final }`;

/** What each answer puts in the rulebook. The first of each is where she starts. */
export const QUESTIONS = {
  documents: {
    noDocuments: {},
    documentsByInstitute: { steps: '{ name: documents, by: institute, per: institute }' },
    documentsByOffice: { steps: '{ name: documents, by: service, per: applicant }' },
  },
  fee: {
    noFee: {},
    feeByOffice: { steps: '{ name: fee, by: service, per: applicant }' },
    feeByInstitute: { steps: '{ name: fee, by: institute, per: applicant }' },
  },
  claims: { asOnRoll: { other: 'claims: roll' }, anyClaim: {} },
  declining: { noDeclining: {}, mayDecline: { other: 'declining: true' } },
  vacant: {
    asSetting: {},
    stayVacant: { ladders: [] },
    allToOpen: { ladders: [inFinal('{}', 'OPEN')] },
    swapScAndSt: { ladders: [inFinal('{ category: SC }', 'ST'), inFinal('{ category: ST }', 'SC')] },
  },
  spot: {
    spotWithLists: { rounds: '{ from_round: spot, edits: free }' },
    spotAfresh: { rounds: '{ from_round: spot, edits: fresh }' },
    spotForAll: { rounds: '{ from_round: spot, edits: fresh, silence: float, who: {} }' },
  },
} as const satisfies Record<string, Record<string, Lines>>;

export type Question = keyof typeof QUESTIONS;

export type Answers = { readonly [Name in Question]: keyof (typeof QUESTIONS)[Name] };

const ALL = Object.entries<Record<string, Lines>>(QUESTIONS);

/** Every way to answer, the usual one first. There are a few hundred. */
export const EVERY_WAY = ALL.reduce<object[]>(
  (ways, [name, answers]) => ways.flatMap((way) => Object.keys(answers).map((answer) => ({ ...way, [name]: answer }))),
  [{}],
) as Answers[];

export function rulebookFor(answers: Answers, title: string): string {
  const lines = ALL.map(([name, each]) => each[answers[name as Question]]!);
  const list = (key: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`${key}:`, ...items.map((item) => `  - ${item}`)] : [];
  const said = (key: 'steps' | 'rounds' | 'other'): string[] => lines.flatMap((one) => one[key] ?? []);
  const ladders = lines.find((one) => one.ladders)?.ladders;
  return [
    `title: ${JSON.stringify(title)}`,
    ...said('other'),
    ...list('steps', said('steps')),
    ...list('rounds', said('rounds')),
    ...(ladders?.length === 0 ? ['ladders: []'] : list('ladders', ladders ?? [])),
    '',
  ].join('\n');
}

/** Undefined for a rulebook that these questions did not write, or that was edited afterwards. */
export function answersIn(rulebook: string, title: string): Answers | undefined {
  return EVERY_WAY.find((answers) => rulebookFor(answers, title) === rulebook);
}
