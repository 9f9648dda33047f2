import { row } from '@avantan/counselling/testing';
import { allocate } from '@avantan/engine';
import { checkProof, hashOf, kidOf, unverified } from '@avantan/proof';
import { checkSuccession, recordChecker, uncheckedGrants } from '@avantan/proof/rounds';
import { encoded, nativeCheck, SigningKey } from './signing-key';
import { statementsOwed } from './statements';
import { Authority, KEY, type Run, unsoundIn } from './testing/authority';

const PEOPLE = {
  asha: { rank: 1, choices: ['P', 'Q'] },
  bala: { rank: 2, choices: ['P', 'Q'] },
  dev: { rank: 3, choices: ['P', 'Q'] },
};
const opened = (policy = {}) => new Authority([row('P', 'OPEN', 1), row('Q', 'OPEN', 1)], PEOPLE, policy).open();
/** asha holds P and bala Q, and both have responded. */
const inRound2 = () => opened().finishRound().open().respond({ asha: 'FLOAT', bala: 'FLOAT' });

const changing = (id: string, change: object) => (run: Run) => ({
  ...run,
  applications: run.applications.map((her) => (her.id === id ? { ...her, ...change } : her)),
});
const unseating = (id: string, change: object) => (run: Run) => ({
  ...changing(id, { seat: null, response: null, choices: [], ...change })(run),
  market: { ...run.market, holders: run.market.holders.filter(({ applicant }) => applicant !== id) },
  allocation: { ...run.allocation, allotments: run.allocation.allotments.filter(({ applicant }) => applicant !== id) },
});
const edited = (jws: string, change: object) =>
  jws.replace(
    /\.(.+)\./,
    (_, payload) => `.${encoded({ ...JSON.parse(Buffer.from(payload, 'base64url').toString()), ...change })}.`,
  );
const breaks = (s: Authority, change = {}) => checkSuccession(s.bundleOf(1), { ...s.bundleOf(2), ...change }).faults;

it('leaves an honest round with nothing to remark on', () => {
  const s = inRound2().finishRound();
  expect([...Object.keys(PEOPLE).map((id) => s.remarksOn(id)), breaks(s)]).toEqual([[], [], [], []]);
});

it('names a key by its thumbprint, as in RFC 8037', () => {
  expect(kidOf('11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo')).toBe('kPrK_qmxVWaYVA9wwBF6Iuo3vVzz7TxHCTwXBygrS4k');
});

describe('her list', () => {
  it.each([[['Q', 'P']], [['P']], [[]], [['P', 'Q', { programme: 'P', category: 'OPEN' }]]])(
    'is swapped for %j',
    (choices) => {
      const s = Object.assign(opened(), { cheat: changing('dev', { choices }) }).finishRound();
      expect(s.remarksOn('dev')).toEqual(['LIST_SWAPPED']);
    },
  );

  it('is swapped for an older one of hers, whose successor is struck from her history', () => {
    const s = opened();
    s.submit('dev', 'Q');
    const kept = s.papersOf('dev');
    Object.assign(s, { cheat: changing('dev', { choices: ['P', 'Q'] }) }).finishRound();
    const proof = s.proofOf('dev', 1, kept);
    expect(unsoundIn({ ...proof, receipts: proof.receipts.slice(0, 1) })).toEqual(['RECEIPT_GONE', 'LIST_SWAPPED']);
  });

  it('is followed by one that she never sent, with a receipt', () => {
    const s = opened();
    const kept = s.papersOf('dev');
    s.submit('dev', 'Q');
    expect(s.finishRound().remarksOn('dev', 1, kept)).toEqual(['LIST_SAVED_ELSEWHERE']);
  });

  it('is changed in the store, under its old signature', () => {
    const proof = opened().finishRound().proofOf('dev');
    const receipts = [edited(proof.receipts[0]!, { choices: [['Q', null]] })];
    expect(unsoundIn({ ...proof, receipts })).toEqual(['RECEIPT_UNSIGNED', 'LIST_UNASKED']);
  });
});

describe('her record', () => {
  const dropping = (run: Run) => ({ ...run, applications: run.applications.filter(({ id }) => id !== 'dev') });

  it('is dropped, which an auditor sees too', () => {
    const s = Object.assign(inRound2(), { cheat: dropping }).finishRound();
    expect([s.remarksOn('dev'), breaks(s)]).toEqual([
      ['DROPPED'],
      ['"dev" was on the roll in round 1, and has been dropped.'],
    ]);
  });

  it.each([
    [{ status: 'WITHDRAWN' }],
    [{ status: 'FORFEITED' }],
    [{ seat: { programme: 'P', pool: '', category: 'OPEN', extra: true } }],
    [{ declines: [{ programme: 'P' }], choices: [] }],
  ])('takes her out of the first round, with %j', (change) => {
    const s = Object.assign(opened(), { cheat: changing('dev', change) }).finishRound();
    expect(s.remarksOn('dev')).toContain('RECORD_UNTRUE');
  });

  it('calls her list stale, though she saved it for this round', () => {
    const s = opened({ rulebook: 'rounds: [{ edits: fresh }]' });
    s.cheat = changing('dev', { savedFor: 0 });
    expect(s.finishRound().remarksOn('dev')).toEqual(['RECORD_UNTRUE']);
  });

  it('has her frozen, though she floated', () => {
    const s = Object.assign(inRound2(), { cheat: changing('bala', { response: 'FREEZE' }) });
    expect(s.finishRound().remarksOn('bala')).toEqual(['RESPONSE_DIFFERS']);
  });

  it('comes with no closing ranks, or with no receipts from a server that has no key, and the check is left unfinished', () => {
    const proof = opened().finishRound().proofOf('dev');
    const gapsIn = (change: object) =>
      checkProof({ ...proof, ...change }, nativeCheck).remarks.filter(({ weight }) => weight !== 'sound');
    expect([gapsIn({ closingRanks: [] }), gapsIn({ receipts: [], isSigning: false })]).toMatchObject([
      [{ code: 'CHOICES_WITHHELD', weight: 'gap', count: 2 }],
      [
        { code: 'NOT_SIGNING', weight: 'gap' },
        { code: 'LIST_UNASKED', weight: 'gap' },
      ],
    ]);
  });

  it('is rightly absent from a round that closed before she was on the roll', () => {
    const s = opened().finishRound().open();
    s.import(undefined, { esha: { rank: 4, choices: ['P'] } });
    expect(s.remarksOn('esha')).toEqual(['NO_RECORD']);
  });

  it("is edited, or is another's, or comes with edited closing ranks", () => {
    const s = opened().finishRound();
    const proof = s.proofOf('dev');
    const [inclusion, closing] = [proof.inclusion!, proof.closingRanks[0]!];
    expect([
      unsoundIn({ ...proof, inclusion: { ...inclusion, record: inclusion.record.replace('"":3', '"":9') } }),
      unsoundIn({ ...proof, inclusion: s.proofOf('asha').inclusion }),
      unsoundIn({
        ...proof,
        closingRanks: [{ ...closing, record: closing.record.replace('"closingRank":1', '"closingRank":2') }],
      }),
    ]).toEqual([['RECORD_NOT_UNDER_ROOT'], ['RECORD_NOT_UNDER_ROOT'], ['CLOSING_NOT_UNDER_ROOT']]);
  });

  it('holds her list, but the round was run without it', () => {
    const s = opened();
    s.cheat = (run) => {
      const { starts, codes } = run.market.choices;
      const choices = { starts: starts.map((start) => Math.max(0, start - 2)), codes: codes.slice(2) };
      return { ...run, market: { ...run.market, choices }, allocation: allocate({ ...run.market, choices }) };
    };
    const proof = s.finishRound().proofOf('asha');
    const { market, allocation } = s.runOf(1)!;
    expect([
      unsoundIn({ ...proof, letters: [] }),
      s.recordsOf(1).map(recordChecker(market, allocation.allotments, 'REGULAR')),
    ]).toEqual([
      ['PASSED_OVER', 'PASSED_OVER'],
      ['has another list than choices.csv', undefined, undefined],
    ]);
  });

  it.each([
    [{ ranks: { '': 9 } }, 'has other ranks or claims than the roll'],
    [{ category: 'SC' }, 'has other ranks or claims than the roll'],
    [{ left: 'WITHDRAWN' }, 'says that she had left, but she is in applicants.csv'],
    [{ satOut: 'RANK' }, 'says that she sat out, which round.json does not call for'],
    [{ response: 'FREEZE' }, 'has another held seat or response than held.csv'],
    [{ seat: null }, 'has another seat than allotments.csv'],
    [{ applicant: 'ghost' }, 'gives no cause for her not being in applicants.csv'],
    [{ applicant: 'ghost', left: 'WITHDRAWN' }, 'has a seat that allotments.csv does not give her'],
  ])('says %j, unlike the files', (change, difference) => {
    const s = inRound2().finishRound();
    const { market, allocation } = s.runOf(2)!;
    expect(recordChecker(market, allocation.allotments, 'REGULAR')({ ...s.recordsOf(2)[1], ...change })).toBe(
      difference,
    );
  });
});

describe('a statement', () => {
  const resigned = (jws: string, change: object, key = KEY) =>
    key.sign('statement', { ...unverified('statement', jws), ...change });

  it('is replaced by one that is as well signed', () => {
    const s = opened().finishRound();
    const proof = s.proofOf('asha', 1, s.papersOf('asha'));
    const statement = resigned(proof.statement!, { digest: 'another' });
    expect([
      unsoundIn({ ...proof, statement, statements: [statement] }),
      unsoundIn({ ...proof, statement }),
      unsoundIn({ ...proof, statement: null, keys: [], statements: [] }),
      unsoundIn({ ...proof, statement: null }),
      unsoundIn({ ...proof, kept: { ...proof.kept, statements: ['junk'] } }),
    ]).toEqual([
      ['STATEMENT_REPLACED'],
      ['CHAIN_BROKEN'],
      ['STATEMENT_REPLACED', 'NO_STATEMENT'],
      ['STATEMENT_DISOWNED'],
      ['KEPT_DAMAGED'],
    ]);
  });

  it('is edited, or signed by a stranger under the id of our key, or put out of its chain', () => {
    const proof = inRound2().finishRound().proofOf('asha');
    const [first, second] = proof.statements as [string, string];
    const stranger = new SigningKey('a stranger');
    Object.assign(stranger.publicKey, { kid: KEY.publicKey.kid });
    const chains = [
      [first, edited(second, { size: 9 })],
      [first, resigned(second, {}, stranger)],
      [first, resigned(second, { counselling: 'other' })],
      [second],
      [resigned(first, { digest: 'another' }), second],
      [first, second, resigned(second, { previous: hashOf(second) })],
      [first, second, resigned(first, { previous: hashOf(second), kind: 'ANNULMENT', annuls: hashOf(first) })],
    ];
    expect(
      chains.flatMap((statements) => unsoundIn({ ...proof, keys: [stranger.publicKey, ...proof.keys], statements })),
    ).toEqual([
      ...[
        'CHAIN_UNSIGNED',
        'CHAIN_UNSIGNED',
        'CHAIN_UNSIGNED',
        'CHAIN_BROKEN',
        'CHAIN_BROKEN',
        'CHAIN_REPEATED',
        'CHAIN_BROKEN',
      ],
    ]);
  });

  it('is annulled in the open, which is no fault, but voids its bundle', () => {
    const s = opened().finishRound();
    const [kept, bundle] = [s.papersOf('asha'), s.bundleOf(1)];
    s.annul(1);
    s.finishRound().open().finishRound();
    expect([s.remarksOn('asha', 1, kept), checkSuccession(bundle, s.bundleOf(2)).faults]).toEqual([
      ['STATEMENT_ANNULLED', 'NO_LETTER'],
      ['The result in round-1 was annulled. Export round 1 again.'],
    ]);
  });

  it('of a later round is annulled, and she is told so in the round before', () => {
    const s = inRound2().finishRound();
    const kept = s.papersOf('asha');
    s.annul(2);
    expect(s.remarksOn('asha', 1, kept)).toEqual(['STATEMENT_ANNULLED']);
  });

  it('is annulled while there is no key, and the chain says so when there is one', () => {
    const s = opened().finishRound();
    s.annul(1);
    const { statements, rounds } = s.finishRound().recorded;
    const unsigned = {
      ...s.recorded,
      statements: statements.slice(0, 1),
      rounds: [{ ...rounds[0]!, statement: null }],
    };
    const { annulments, statement } = statementsOwed(KEY, unsigned, 1, 'now');
    expect([...annulments!, statement!].map((jws) => unverified('statement', jws))).toMatchObject([
      { kind: 'ANNULMENT', annuls: hashOf(statements[0]!), previous: hashOf(statements[0]!) },
      { kind: 'REGULAR', previous: hashOf(annulments![0]!) },
    ]);
  });
});

describe('her seat', () => {
  const faultsOf = (s: Authority, id: string) =>
    unsoundIn({ ...s.proofOf(id), letters: [] }).filter((code) => code !== 'LIST_SWAPPED');

  it('is taken between rounds with no cause, which an auditor sees too', () => {
    const s = Object.assign(inRound2(), { cheat: unseating('bala', { announced: null }) }).finishRound();
    expect([faultsOf(s, 'bala'), breaks(s)]).toEqual([
      ['SEAT_TAKEN'],
      ['"bala" had a seat at "Q" under "OPEN" after round 1, and lost it with no recorded cause.'],
    ]);
  });

  it.each(['WITHDRAWN', 'DECLINED', 'FORFEITED', 'CANCELLED', 'CLAIM_REJECTED'])(
    'is said to be lost as %s',
    (lostFor) => {
      const s = inRound2();
      s.cheat = unseating('bala', { announced: { ...s.of('bala').announced, lostFor } });
      expect(faultsOf(s.finishRound(), 'bala')).toEqual(['CAUSE_UNTRUE']);
    },
  );

  it('is taken, and her record of the round before is withheld', () => {
    const s = Object.assign(inRound2(), { cheat: unseating('bala', { announced: null, choices: ['P', 'Q'] }) });
    const kept = s.papersOf('bala');
    const proof = { ...s.finishRound().proofOf('bala', 2, kept), letters: [], closingRanks: [] };
    expect([unsoundIn({ ...proof, earlier: null }), unsoundIn({ ...proof, earlier: proof.inclusion })]).toEqual([
      ['DROPPED', 'SEAT_TAKEN', 'CHOICES_WITHHELD'],
      ['EARLIER_UNPROVEN', 'SEAT_TAKEN', 'CHOICES_WITHHELD'],
    ]);
  });

  it('is another on her letter, signed or not', () => {
    const proof = opened().finishRound().proofOf('bala');
    const [letter, better] = [proof.letters[0]!, { programme: 'P' }];
    const letters = [
      edited(letter, better),
      KEY.sign('letter', { ...unverified('letter', letter), ...better }),
      proof.receipts[0]!,
    ];
    expect(letters.map((one) => unsoundIn({ ...proof, letters: [one] }))).toEqual([
      ['LETTER_UNSIGNED', 'NO_LETTER'],
      ['LETTER_DIFFERS'],
      ['LETTER_UNSIGNED', 'NO_LETTER'],
    ]);
  });
});

describe('a round', () => {
  it('has a grant that is unchecked until the next has it in a record', () => {
    const [s, seat] = [inRound2(), { programme: 'P', pool: '', category: 'OPEN' }];
    s.act('grantSeat', 'dev', seat);
    const first = { ...s.finishRound().bundleOf(1), grants: new Map([['dev', seat]]) };
    expect([uncheckedGrants(first, undefined), uncheckedGrants(first, s.bundleOf(2))]).toEqual([
      ['granted.csv has 1 seat that no record has yet'],
      [],
    ]);
  });

  it.each([
    [
      { holders: [{ applicant: 'dev', programme: 'P', pool: '', category: 'OPEN' }] },
      '"dev" comes holding a seat at "P"',
    ],
    [{ lending: 'all' }, 'The pools that lent are not'],
    [{ counselling: 'other' }, 'It is of the counselling "other"'],
    [{ round: 3 }, 'Name one bundle for each round, in order'],
    [{ signed: undefined }, 'so the chain stops there'],
  ])('with %j does not follow from the one before', (change, fault) => {
    expect(breaks(inRound2().finishRound(), change)[0]).toContain(fault);
  });

  it.each([
    [{ round: 1 }, 'Its "stage"'],
    [{ isFinal: true }, 'Its "stage"'],
    [{ spareRows: [] }, 'Its ladders were on for other rows'],
  ])('whose stage has %j does not either', (change, fault) => {
    const rulebook = 'ladders: [{ from: { category: ST }, to: [{ category: OPEN }], after_vacancy: true }]';
    const s = new Authority([row('P', 'OPEN', 1), row('P', 'ST', 1), row('Q', 'OPEN', 1)], PEOPLE, { rulebook });
    s.open().finishRound().open().finishRound();
    expect([breaks(s), breaks(s, { stage: { ...s.bundleOf(2).stage, ...change } })]).toEqual([
      [],
      [expect.stringContaining(fault)],
    ]);
  });
});
