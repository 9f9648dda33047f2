import { shortInstitutes } from './institutes';
import { differByInstitute, shortNames } from './short-names';

const at = (opening: string, ...towns: string[]) => towns.map((town) => `${opening} ${town}`);
const short = (...names: string[]) => [...shortInstitutes(names).values()];
const programmes = (...titles: string[]) =>
  titles.map((title, index) => ({ id: `P${index}`, institute: 'Hill', title }));
const shown = (...titles: string[]) =>
  shortNames(programmes(...titles)).names.map(({ title, ending, needsId }) =>
    [title, ending, needsId && 'id'].filter(Boolean).join(' | '),
  );

it('gives initials to an opening that three institutes share, wherever it stands', () => {
  expect(
    short(
      ...at('State Institute of Technology', 'Alpha', 'Beta', '(SIT), Gamma'),
      ...at('State Institute of Information Technology,', 'Alpha', 'Beta', 'Gamma'),
      'Asha State Institute of Technology Delta',
      ...at('Royal College of Music', 'Alpha', 'Beta'),
    ),
  ).toEqual([
    ...at('SIT', 'Alpha', 'Beta', 'Gamma'),
    ...at('SIIT', 'Alpha', 'Beta', 'Gamma'),
    'Asha SIT Delta',
    ...at('Royal College of Music', 'Alpha', 'Beta'),
  ]);
});

it('gives the same initials to one opening alone, and the same name to no two institutes', () => {
  const others = [...at('Southern Institute of Trade', 'Alpha', 'Beta', 'Gamma'), 'S.I.T. Delta'];
  expect(short(...at('State Institute of Technology', 'Alpha', 'Beta', 'Gamma', 'Delta'), ...others)).toEqual([
    ...at('SIT', 'Alpha', 'Beta', 'Gamma'),
    'State Institute of Technology Delta',
    ...others,
  ]);
});

it('leaves out the usual ending, and keeps any other', () => {
  expect(shown('Civil (4 Years)', 'Mining (4 Years)', 'Civil (Rail) (4 Years)', 'Civil (5 Years (Dual))')).toEqual([
    'Civil',
    'Mining',
    'Civil (Rail)',
    'Civil | 5 Years (Dual)',
  ]);
});

it('keeps the usual ending where a title has none', () => {
  expect(shown('Civil (4 Years)', 'Mining (4 Years)', 'Naval (4 Years)', 'Civil')[0]).toBe('Civil | 4 Years');
});

it('leaves brackets that tell titles apart, and shows the ids of twins', () => {
  expect(shown('Civil (Rail)', 'Civil', 'Mining', 'mining')).toEqual([
    'Civil (Rail)',
    'Civil',
    'Mining | id',
    'mining | id',
  ]);
});

it('leads with the institute where the subject is the same', () => {
  const names = (...pairs: string[]) =>
    pairs.map(([title, institute]) => ({ title: title!, institute: institute!, ending: '', needsId: false }));
  expect([names('aX', 'aY', 'aZ'), names('aX', 'bX', 'cY')].map(differByInstitute)).toEqual([true, false]);
});
