export interface Bounds {
  readonly least: number;
  readonly most: number;
}

/** A whole number in a table. */
export interface Count extends Bounds {
  seats: number;
}

export interface Sum extends Bounds {
  readonly counts: readonly Count[];
}

/** Seats flow through the sums across the table, then through a count, then through the sums down it, and round again. */
interface Pipe extends Count {
  readonly from: Joint;
  readonly to: Joint;
}
interface Joint {
  readonly pipes: Pipe[];
  /** The pipe to try first. */
  next: number;
}
type Step = readonly [pipe: Pipe, change: number];

/**
 * Moves single seats until every count and every sum is within its bounds, if any table of whole numbers has them all
 * so. None is ever moved further from its bounds. Returns whether all have their least.
 *
 * In each list, two sums have no count in common, or the later lies inside the earlier. That makes the table a flow
 * network, and so bounds that fractions can meet, whole numbers can meet too.
 */
export function balance(counts: readonly Count[], across: readonly Sum[], down: readonly Sum[]): boolean {
  const source: Joint = { pipes: [], next: 0 };
  const pipes: Pipe[] = [];
  const lay = (from: Joint, to: Joint, seats: number, { least, most }: Bounds): Pipe => {
    const pipe = { from, to, seats, least, most };
    for (const list of [from.pipes, to.pipes, pipes]) list.push(pipe);
    return pipe;
  };
  const jointsOf = (sums: readonly Sum[]): Map<Count, Joint> => {
    const innermost = new Map<Count, Joint>();
    for (const sum of sums) {
      const [outer, own] = [innermost.get(sum.counts[0]!) ?? source, { pipes: [], next: 0 }];
      const seats = sum.counts.reduce((total, count) => total + count.seats, 0);
      if (sums === across) lay(outer, own, seats, sum);
      else lay(own, outer, seats, sum);
      for (const count of sum.counts) innermost.set(count, own);
    }
    return innermost;
  };
  const [starts, ends] = [jointsOf(across), jointsOf(down)];
  const own = counts.map((count) => lay(starts.get(count)!, ends.get(count)!, count.seats, count));

  for (const pipe of pipes) while (pipe.seats < pipe.least && shift(pipe, 1));
  for (const pipe of pipes) while (pipe.seats > pipe.most && shift(pipe, -1));
  own.forEach(({ seats }, at) => (counts[at]!.seats = seats));
  return pipes.every(({ seats, least }) => seats >= least);
}

/** Sends one seat round a loop through `pipe`. Searching from both ends spares a look at every row of a long table. */
function shift(pipe: Pipe, change: number): boolean {
  const ends = change > 0 ? [pipe.to, pipe.from] : [pipe.from, pipe.to];
  const trails = ends.map((end) => new Map<Joint, Step | undefined>([[end, undefined]]));
  const searches = trails.map((trail, side) => search(trail, side === 0 ? 1 : -1));
  for (let side = 0; ; side = 1 - side) {
    const { done, value: joint } = searches[side]!.next();
    if (done) return false;
    if (!trails.every((trail) => trail.has(joint))) continue;
    for (const trail of trails) retrace(trail, joint);
    pipe.seats += change;
    return true;
  }
}

/**
 * Adds to `trail` each joint that a seat can go to (`way` 1) or come from (-1), and pauses at every pipe. A joint can have
 * a pipe for each row, so joints take turns, a pipe at a time, and each goes on from where the last search left it.
 */
function* search(trail: Map<Joint, Step | undefined>, way: number): Generator<Joint, void> {
  const turns = [...trail.keys()].map((joint) => ({ joint, start: joint.next, tried: 0 }));
  for (const turn of turns) {
    const { joint } = turn;
    const pipe = joint.pipes[(turn.start + turn.tried++) % joint.pipes.length]!;
    joint.next = (turn.start + turn.tried) % joint.pipes.length;
    const [next, change] = pipe.from === joint ? [pipe.to, way] : [pipe.from, -way];
    const hasRoom = change > 0 ? pipe.seats < pipe.most : pipe.seats > pipe.least;
    if (hasRoom && !trail.has(next)) {
      trail.set(next, [pipe, change]);
      turns.push({ joint: next, start: next.next, tried: 0 });
    }
    if (turn.tried < joint.pipes.length) turns.push(turn);
    yield next;
  }
}

function retrace(trail: ReadonlyMap<Joint, Step | undefined>, joint: Joint): void {
  for (let step = trail.get(joint); step; step = trail.get(joint)) {
    const [pipe, change] = step;
    pipe.seats += change;
    joint = pipe.from === joint ? pipe.to : pipe.from;
  }
}
