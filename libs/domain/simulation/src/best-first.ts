const STEPS_IN_A_UNIT = 1 << 16;
const PLACES = 1 << 24;

/**
 * The items by falling value, to a 65,536th; ties keep their order. Each value is packed above its place in one
 * number, because a typed array sorts several times faster without a comparator.
 */
export function bestFirst<T>(items: readonly T[], values: ArrayLike<number>): T[] {
  const keys = new Float64Array(items.length);
  for (let place = 0; place < keys.length; place++)
    keys[place] = Math.round(-values[place]! * STEPS_IN_A_UNIT) * PLACES + place;
  keys.sort();
  return items.map((_, at) => items[keys[at]! & (PLACES - 1)]!);
}
