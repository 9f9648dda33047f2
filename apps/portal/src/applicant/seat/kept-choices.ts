import type { Application } from '../application';

type Choices = Application['choices'];

/** What declining would leave of her list: the choices above the first that gives the seat, but for its programme's. */
export function keptChoices(choices: Choices, seat: { programme: string; category: string }): Choices {
  const place = choices.findIndex(
    ({ programme, category }) =>
      programme === seat.programme && (category ?? seat.category).toLowerCase() === seat.category.toLowerCase(),
  );
  return choices.slice(0, place < 0 ? undefined : place).filter(({ programme }) => programme !== seat.programme);
}
