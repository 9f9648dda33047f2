import type { ReactNode } from 'react';
import type { HolderFragment } from '../../api/generated';
import { w as desk } from '../../desk/desk.words';
import { claimsInWords, groundsInWords } from '../../desk/holder-in-words';
import { number } from '../../language/format';
import { meritListName, stepName } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import { titleAndCode } from '../../parts/programme-code';
import { useRowName } from '../../public/row-name';
import { w } from './lists.words';

/** The programme's name is in the table's head, which a browser repeats on every page. */
export function ProgrammeTable({ holders }: { holders: readonly [HolderFragment, ...HolderFragment[]] }): ReactNode {
  const rowName = useRowName();
  const [
    {
      seat: { programme },
      title,
      institute,
    },
  ] = holders;
  const name = titleAndCode({ id: programme, title });
  const steps = [...new Set(holders.flatMap((holder) => holder.steps.map((step) => step.name)))];
  const lists = [...new Set(holders.map(({ meritList }) => meritList))];
  const head = [w.serial, v.applicant, w.rank, w.seat, w.claims, ...steps.map(stepName)];
  const about = [
    institute,
    desk.holders(holders.length),
    ...(lists.length === 1 && lists[0] ? [meritListName(lists[0])] : []),
  ];
  return (
    <div className="list-table" role="group" aria-label={name} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th colSpan={head.length} scope="colgroup">
              <div>
                {name} <small>{about.join(' · ')}</small>
              </div>
            </th>
          </tr>
          <tr>
            {head.map((label, column) => (
              <th key={column} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {holders.map((holder, index) => (
            <tr key={holder.applicant}>
              <td>{index + 1}</td>
              <td>
                {holder.name ?? holder.applicant} {holder.name && <span className="faint">{holder.applicant}</span>}
              </td>
              <td>
                {holder.rank === null ? '–' : number(holder.rank)}
                {lists.length > 1 && holder.meritList && <small>{meritListName(holder.meritList)}</small>}
              </td>
              <td>
                {rowName(holder.seat)}
                {groundsInWords(holder, rowName).map((ground) => (
                  <small key={ground}>{ground}</small>
                ))}
              </td>
              <td>{claimsInWords(holder)}</td>
              {steps.map((step) => {
                const state = holder.steps.find((each) => each.name === step)?.state;
                return <td key={step}>{state ? desk[state] : '–'}</td>;
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
