import { suggestId } from './suggest-id';

it.each([
  ['B.Sc. Admissions, 2027–28', 'bsc-admissions-2027-28'],
  ['स्नातक प्रवेश २०२७', 'snatak-pravesh-2027'],
  ['बी.एड. काउंसलिंग', 'bied-kaunsaling'],
  ['St. Thérèse’s College', 'st-thereses-college'],
  ['Admission to the undergraduate programmes of the college 2027', 'admission-to-the-undergraduate-2027'],
  ['சேர்க்கை 2027', '2027'],
  ['x'.repeat(70), 'x'.repeat(40)],
  ['', ''],
])('suggests for %j the short name %j', (title, id) => expect(suggestId(title)).toBe(id));
