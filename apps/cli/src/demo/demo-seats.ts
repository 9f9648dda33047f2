import { SeatMatrix, type SeatRow } from '@avantan/market';

const INSTITUTES = ['Ganga', 'Kaveri', 'Narmada', 'Godavari', 'Teesta', 'Mahanadi'];

const BRANCHES = {
  CS: 'Computer Science',
  EE: 'Electrical Engineering',
  ME: 'Mechanical Engineering',
  CE: 'Civil Engineering',
  CH: 'Chemical Engineering',
};

const POOLS = [
  { pool: 'female', requires: 'female', seats: { OPEN: 2, SC: 1, ST: 0, OBC: 1, EWS: 1 } },
  { pool: 'all', requires: '', seats: { OPEN: 10, SC: 4, ST: 2, OBC: 7, EWS: 2 } },
];

/** Made-up institutes, each with a pool for women and nested disability reserves. */
export function demoSeats(): SeatMatrix {
  const programmes = INSTITUTES.flatMap((river) =>
    Object.entries(BRANCHES).map(([code, title]) => ({
      programme: `${river.slice(0, 3).toUpperCase()}-${code}`,
      institute: `${river} Demo Institute of Technology`,
      title,
    })),
  );
  const rows = programmes.flatMap((programme) =>
    POOLS.flatMap(({ seats: counts, ...pool }) =>
      Object.entries(counts).map(([category, seats]): SeatRow => {
        const reserves = { PwD: Math.floor(seats / 5), 'PwD/blind': Math.floor(seats / 10) };
        return { ...programme, ...pool, meritList: '', category, seats, reserves };
      }),
    ),
  );
  return new SeatMatrix(rows);
}
