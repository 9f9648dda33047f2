import type { ReactNode } from 'react';
import type { AllotmentFragment } from '../../api/generated';
import { number } from '../../language/format';
import { v } from '../../language/vocabulary.words';
import { Loaded } from '../../parts/loaded';
import { titleAndCode } from '../../parts/programme-code';
import { useRowName } from '../../public/row-name';
import { useProgrammes } from '../../public/use-programmes';
import { useApplication } from '../application';
import { w } from './letter.words';

export function AllottedSeat({ seat }: { seat: AllotmentFragment }): ReactNode {
  const { agenda } = useApplication();
  const rowName = useRowName();
  // Whoever is frozen by rule has no responses to give, and gave none.
  const response = agenda.responses.length > 0 && agenda.response;
  return (
    <Loaded query={useProgrammes()}>
      {({ named }) => {
        const { id, title, institute } = named(seat.programme);
        const rows = [
          [v.institute, institute !== id && institute],
          [v.programme, titleAndCode({ id, title })],
          [w.seatType, rowName(seat)],
          [w.preference, seat.preference && number(seat.preference)],
          [w.response, response && v[response]],
        ] as const;
        return (
          <table>
            <tbody>
              {rows.map(
                ([label, value]) =>
                  value && (
                    <tr key={label}>
                      <th scope="row">{label}</th>
                      <td>{value}</td>
                    </tr>
                  ),
              )}
            </tbody>
          </table>
        );
      }}
    </Loaded>
  );
}
