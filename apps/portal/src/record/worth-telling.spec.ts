import { worthTelling } from './worth-telling';

const [EMPTY, OTHERS, LOST]: any[] = ['NO_SEATS', 'NOT_ELIGIBLE', 'OUTRANKED'].map((reason) => ({ reason }));

it("leaves out empty rows and others' rows where she lost a real contest", () => {
  expect(worthTelling([EMPTY, OTHERS, LOST])).toEqual({ rows: [LOST], hadNoSeats: false });
});

it('tells of them where they are why she missed the choice', () => {
  expect(worthTelling([EMPTY, EMPTY, OTHERS])).toEqual({ rows: [OTHERS], hadNoSeats: true });
});

it('keeps a row with no seats of its own that was passed some', () => {
  const heir = { ...EMPTY, ownSeatsOnly: true };
  expect(worthTelling([heir, EMPTY])).toEqual({ rows: [heir], hadNoSeats: false });
});
