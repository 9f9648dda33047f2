import { eventually } from '@avantan/harness';
import { readGrid } from '@avantan/tables';
import { parse } from 'csv-parse/sync';
import type { Visitor } from '../testing/browser';
import { type Applicant, type College, DEPARTMENT, type Holder, idsOf, labelOf } from './college';
import { COLLEGE } from './guided-set-up';

/** Without the mark that keeps a spreadsheet from taking a mobile's plus for a formula. */
const recordsIn = (csv: Buffer): any[] =>
  parse(csv, { bom: true, columns: true, cast: (cell) => cell.replace(/^'\+/, '+') });

const linesOf = (holders: Holder[]) =>
  holders.map(({ department, course, id, name, seatCategory }) => [department, course, id, name, seatCategory]).sort();
const linesIn = (records: any[]) =>
  records.map((row) => [row.institute, row.title || row.programme, row.applicant, row.name, row.category]).sort();

/** The CSV's records, once the workbook is seen to have the same. */
async function downloadBoth(visitor: Visitor) {
  const [csv, workbook] = [await visitor.download('Download CSV'), await visitor.download('Download workbook')];
  const rows: string[][] = [];
  const wanted = { fit: () => 1, limit: { rows: 1e4, cells: 1e6, bytes: 1e7 } };
  await readGrid({ name: 'list.xlsx', bytes: () => [workbook] } as any, wanted, { warnings: [] } as any, (cells) =>
    rows.push([...cells]),
  );
  const records = rows.slice(1).map((row) => Object.fromEntries(rows[0]!.map((name, at) => [name, row[at] ?? ''])));
  expect(workbook.toString('latin1', 0, 2)).toBe('PK');
  expect(records).toEqual(recordsIn(csv));
  return records;
}

export function finalListsStages(college: College) {
  college.stage('gives the registrar one final list, and each department its own', async () => {
    const { registrar, officer, sheets, cast, withdrawn, spotWinners } = college;
    const holders = await college.holders();
    const at = (department: string) => linesOf(holders.filter((holder) => holder.department === department));
    await registrar.follow('Admission lists');
    const all = await downloadBoth(registrar);
    expect(linesIn(all)).toEqual(linesOf(holders));

    const stateOf = ({ id }: Holder) => all.find(({ applicant }) => applicant === id)?.['step:documents'];
    expect([cast.silent, cast.unchecked, cast.rejected, ...withdrawn].filter(stateOf)).toEqual([]);
    expect([cast.queried, ...spotWinners].map(stateOf)).toEqual(['confirmed', 'due', 'due', 'due']);
    expect(sheets.courses.map(({ name }) => holders.filter(({ course }) => course === name).length)).toEqual(
      sheets.courses.map(({ intake }) => intake),
    );

    const printed = registrar.page.locator('.list-sheet');
    await printed.first().waitFor();
    expect(await printed.locator('header strong').allInnerTexts()).toEqual(Array(4).fill(COLLEGE.authority));
    expect((await printed.locator('td:nth-child(2) span').allTextContents()).sort()).toEqual(idsOf(holders));

    for (const department of new Set(sheets.courses.map((course) => course.department))) {
      await registrar.page.getByRole('combobox', { name: 'Institute' }).fill(department);
      await registrar.page.getByRole('option', { name: department }).click();
      expect(linesIn(recordsIn(await registrar.download('Download CSV')))).toEqual(at(department));
    }
    await registrar.inspect('a department’s list');
    expect(linesIn(await downloadBoth(officer))).toEqual(at(DEPARTMENT));
  });

  college.stage('names who is next in line', async () => {
    const { registrar, sheets, api, cast, withdrawn } = college;
    const { name: course } = sheets.courses.find(({ department }) => department === DEPARTMENT)!;
    await registrar.page.getByRole('tab', { name: 'Next in line' }).click();
    const line = (await downloadBoth(registrar)).filter(
      (row) => row.institute === DEPARTMENT && row.category === 'OPEN' && !row.reserve,
    );
    const ranks = new Map(
      (await api.list('applicants', '', '{ id ranks { rank } }', 500)).map((one) => [one.id, one.ranks[0].rank]),
    );
    const [holders, gone] = [await college.holders(), idsOf([cast.silent, cast.unchecked, ...withdrawn])];
    const wantsIt = ({ id, choices }: Applicant) => {
      const held = holders.find((holder) => holder.id === id);
      if (held?.course === course) return held.seatCategory !== 'OPEN';
      return choices.slice(0, held && held.preference - 1).includes(course);
    };
    const waiting = sheets.applicants
      .filter((one) => !gone.includes(one.id) && wantsIt(one))
      .sort((one, other) => ranks.get(one.id) - ranks.get(other.id))
      .slice(0, 5);
    expect(line.map(({ applicant, name }) => `${name} (${applicant})`)).toEqual(waiting.map(labelOf));

    await registrar.page.getByRole('combobox', { name: 'Institute' }).fill(DEPARTMENT);
    await registrar.page.getByRole('option', { name: DEPARTMENT }).click();
    await registrar.page.getByLabel('Programme').selectOption({ index: 1 });
    expect((await registrar.table('OPEN')).map(([who]) => who)).toEqual(
      waiting.map((one) => expect.stringContaining(labelOf(one))),
    );
    await registrar.inspect('next in line');
  });

  college.stage('counts on the page Messages just what the mail server took, each once', async () => {
    const { registrar, officer, phone, mailbox, api } = college;
    await eventually('the outbox to empty', async () => {
      const { counts } = (await api.read('messaging { counts { state } }')).messaging;
      return counts.every(({ state }: any) => state !== 'WAITING');
    });
    await registrar.follow('Messages');
    const taken = (subject: RegExp) => String(mailbox.mails.filter((mail) => subject.test(mail.subject)).length);
    const rows = await registrar.table('So far');
    expect(rows.map(([about, sent, , failed]) => [about, sent!.replace(',', ''), failed])).toEqual([
      ['Result', taken(/result:/), '0'],
      ['Change of seat', '4', '0'],
      ['Query', '1', '0'],
      ['Sign-in code', '2', '0'],
    ]);
    expect(new Set(mailbox.mails.map(({ to, subject }) => to + subject)).size).toBe(mailbox.mails.length);
    await registrar.inspect('messages');
    expect([officer.faults, phone.faults]).toEqual([[], []]);
  });
}
