import fc from 'fast-check';
import type { Deployment } from '../testing/deployment';
import { post } from '../testing/raw-request';
import { smallCounselling } from '../testing/small-market';

const QUERIES = [
  `query Q ( $id : ID ! , $n : Int = 900 , $text : String ) { counselling ( id : $id ) { ... F
     a : seatStatus ( first : $n , after : $text ) { nodes { pool reserves { type } } } } }
   fragment F on Counselling { ... { programmes ( first : 2 , search : $text ) { pageInfo { endCursor } } } }`,
  `mutation ( $id : ID ! , $text : String , $n : Int ) { submitChoices ( input : { counselling : $id , applicant : "a" ,
     expectedVersion : $n , idempotencyKey : $text , choices : [ { programme : "H1" } ] } ) { version } }`,
].map((query) => query.split(/\s+/));

/** What weighs a query runs before GraphQL has checked it, so it must stand whatever a client gets wrong. */
export function slipsSuite(deployment: () => Deployment) {
  it('answers a request with slips in it, or says what is wrong, and never fails', async () => {
    const operator = await smallCounselling(deployment().api());
    await operator.finish(await operator.open('MOCK'));
    await operator.open();
    const words = [
      '',
      'null',
      '-1',
      '1e99',
      '"\\u0000"',
      '__typename',
      'subscription',
      'constructor',
      ...QUERIES.flat(),
    ];
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.string({ unit: 'binary' }), fc.constant('\0'));
    const sound = { id: operator.id };
    const requests = fc.record({
      query: fc
        .tuple(fc.constantFrom(...QUERIES), fc.array(fc.tuple(fc.nat(), fc.constantFrom(...words)), { maxLength: 2 }))
        .map(([query, slips]) => slips.reduce((all, [at, word]) => all.with(at % all.length, word), query).join(' ')),
      variables: fc.oneof(
        fc.constant(sound),
        value,
        fc.tuple(fc.constantFrom('id', 'n', 'text'), value).map(([name, wrong]) => ({ ...sound, [name]: wrong })),
      ),
      operationName: fc.oneof({ arbitrary: fc.constant(undefined), weight: 8 }, value),
    });

    const codes = new Set<string>();
    await fc.assert(
      fc.asyncProperty(requests, fc.boolean(), async (request, isSignedIn) => {
        const { code } = await post(
          `${operator.url}/graphql`,
          request,
          isSignedIn ? await operator.token() : undefined,
        );
        codes.add(code);
        expect(code).not.toBe('UNAVAILABLE');
      }),
      { numRuns: 400 },
    );
    expect([...codes]).toEqual(expect.arrayContaining(['accepted', 'BAD_USER_INPUT']));
  });
}
