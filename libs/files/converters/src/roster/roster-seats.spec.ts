import { readMap } from '@avantan/market-files';
import { csv, problemsOf, textSource } from '@avantan/tables/testing';
import { rosterSeats } from './roster-seats';
import { recipeIn } from '../recipe/recipe';

it('splits totals whose columns a map names', async () => {
  const map = await readMap(['Cadre is programme', 'Sanctioned is seats']);
  const source = { ...textSource('t.csv', csv('Cadre,Sanctioned', 'Clerk,6', 'Typist,3')), map };
  const { seats, warnings } = await rosterSeats(
    source,
    recipeIn({ vertical: 'OBC=27', rounding: 'down' }, { seats: source }).shares!,
  );
  expect(seats.rows.map((row) => `${row.programme} ${row.category} ${row.seats}`)).toEqual([
    'Clerk OPEN 5',
    'Clerk OBC 1',
    'Typist OPEN 3',
    'Typist OBC 0',
  ]);
  expect([...warnings, ...map.takeIdle()]).toEqual([]);
});

it.each([
  [1, 0, 201, '200 reserve columns'],
  [1000, 500, 0, '500,000 rows'],
  [1000, 25, 200, '5,000,000 cells'],
])('refuses to split %d totals among %d categories and %d types', async (pools, categories, types, limit) => {
  const named = (prefix: string, length: number) => Array.from({ length }, (_, at) => `${prefix}${at}`);
  const sharesOf = (length: number) => Object.fromEntries(named('S', length).map((name) => [name, 0.1]));
  const source = textSource('t.csv', csv('programme,seats', ...named('P', pools).map((name) => `${name},5`)));
  expect(
    await problemsOf(rosterSeats(source, { vertical: sharesOf(categories), horizontal: sharesOf(types) })),
  ).toEqual([`t.csv: with these shares, the seat file would be over the limit of ${limit}. Check the shares.`]);
});

async function split(rows: string[], ...rules: string[]) {
  const source = { ...textSource('t.csv', csv(...rows)), map: await readMap(rules) };
  return rosterSeats(source, recipeIn({ vertical: 'none' }, { seats: source }).shares!);
}

it('warns of a department that merged cells left blank, and offers the one above', async () => {
  const rows = ['Dept,Course,Intake', 'Science,Physics,4', ',Chemistry,3'];
  const offered = 'seats: Course is branch name';
  expect((await split(rows, 'Dept is institute')).warnings).toEqual([expect.stringContaining(offered)]);
  const { seats } = await split(rows, 'Dept is institute', offered);
  expect(seats.programmes.map(({ institute, title }) => `${institute} ${title}`)).toEqual([
    'Science Physics',
    'Science Chemistry',
  ]);
});

it('warns that it would split again what is split already', async () => {
  const { warnings } = await split(['Course,UR,SC,Intake', 'Physics,3,1,4']);
  expect(warnings).toEqual([expect.stringContaining('"UR" is ignored. If the seats are split by category already')]);
});
