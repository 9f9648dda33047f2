import fc from 'fast-check';
import { findProgrammes, searchProgrammes } from './search';

const BTECH = '(4 Years, Bachelor of Technology)';
const PROGRAMMES = [
  ['iiit-cse', 'Indian Institute of Information Technology, Lakeside', `Computer Science and Engineering ${BTECH}`],
  ['iit-mba', 'Indian Institute of Technology Lakeside', 'B.Tech (Computer Science and Engineering) - MBA (5 Years)'],
  ['iit-cse', 'Indian Institute of Technology Lakeside', `Computer Science and Engineering ${BTECH}`],
  ['nit-ece', 'National Institute of Technology Hillport', `Electronics & Communication Engineering ${BTECH}`],
  ['nit-mech', 'Asha National Institute of Technology, Millport', `Mechanical Engineering ${BTECH}`],
  ['10/1', 'Govindpur Government College', 'Économie', 'GGC Old Town', 'Arthashastra'],
  ['10/12', 'राजकीय अभियांत्रिकी महाविद्यालय, चाँदपुर', 'फ़ार्मेसी और रसायन'],
].map(([label, institute, title, ...aliases], at) => {
  // An id is searched too, so these labels would give the answers away.
  const id = label!.startsWith('10/') ? label! : `7${at}`;
  return { label, id, institute: institute!, title: title!, aliases };
});

const ids = (programmes: readonly { label?: string }[]) => programmes.map(({ label }) => label).join(' ');

it.each([
  ['IIT Lakeside', 'iit-mba iit-cse'],
  ['I.I.T. Lakeside', 'iit-mba iit-cse'],
  ['iitl', 'iit-mba iit-cse'],
  ['iiit', 'iiit-cse'],
  ['nit', 'nit-ece nit-mech'],
  ['nit millport', 'nit-mech'],
  ['anit', 'nit-mech'],
  ['btech cse', 'iiit-cse iit-cse iit-mba'],
  ['B. Tech in C.S.E.', 'iiit-cse iit-cse iit-mba'],
  ['b tech ece', 'nit-ece'],
  ['nit h ece', 'nit-ece'],
  ['electronics and comm', 'nit-ece'],
  ['mech engg', 'nit-mech'],
  ['mechnical', 'nit-mech'],
  ['mehcan', 'nit-mech'],
  ['nit hillprot', 'nit-ece'],
  ['govt college', '10/1'],
  ['economie', '10/1'],
  ['old town arthashastra', '10/1'],
  ['10/1', '10/1 10/12'],
  ['१०/१२', '10/12'],
  ['चांदपुर फार्मेसी', '10/12'],
  ['अभियंत्रिकी', '10/12'],
  ['राज', '10/12'],
  ['hillport mechanical', ''],
  ['10/13', ''],
])('takes %j to mean %j', (search, meant) => {
  expect(ids(findProgrammes(PROGRAMMES, search).matches)).toBe(meant);
});

it('finds a name by its inner initials where no other name begins so', () => {
  expect(ids(searchProgrammes(PROGRAMMES.slice(4), 'nit millport'))).toBe('nit-mech');
});

it('puts those that only contain the letters last', () => {
  expect(ids(searchProgrammes(PROGRAMMES, 'me'))).toBe('nit-mech 10/1');
});

it('keeps the order of the matrix when nothing is typed', () => {
  expect(searchProgrammes(PROGRAMMES, '  ')).toBe(PROGRAMMES);
});

it('finds, once, every programme that has each word somewhere, however long the search', () => {
  const piece = fc.tuple(fc.nat(90), fc.integer({ min: 1, max: 12 }));
  fc.assert(
    fc.property(
      fc.constantFrom(...PROGRAMMES),
      fc.array(piece, { maxLength: 80, size: 'max' }),
      (programme, pieces) => {
        const text = `${programme.id} ${programme.title} ${programme.institute}`;
        const search = pieces.map(([from, length]) => text.slice(from, from + length)).join(' ');
        expect(searchProgrammes(PROGRAMMES, search).filter((each) => each === programme)).toHaveLength(1);
      },
    ),
  );
});

it('takes any text as text', () => {
  expect(
    ['(', '.*', '\\', '__proto__', 'a'.repeat(100_000)].map((each) => searchProgrammes(PROGRAMMES, each).length),
  ).toEqual([5, 0, 0, 0, 0]);
});
