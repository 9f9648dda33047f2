import './proof.css';
import { type ReactNode, useState } from 'react';
import { Empty } from '../../parts/empty';
import { Loaded } from '../../parts/loaded';
import { Notice } from '../../parts/notice';
import { Page } from '../../parts/page';
import { publishedRounds, useCounselling } from '../../public/counselling';
import { RoundSelect } from '../../public/round-select';
import { w as result } from '../../record/result.words';
import { w } from './check.words';
import { Checks } from './checks';
import { KeptFiles } from './kept-files';
import { type Check, useCheck } from './use-check';

export default function CheckPage(): ReactNode {
  const rounds = publishedRounds(useCounselling());
  const [chosen, setChosen] = useState<number>();
  const [files, setFiles] = useState(0);
  // With no round it still checks, since one that she was shown may have been taken back.
  const round = (rounds.find(({ number }) => number === chosen) ?? rounds.at(-1))?.number ?? 1;
  return (
    <Page title={result.check} lead={w.lead}>
      {rounds.length > 1 && <RoundSelect rounds={rounds} value={round} onChange={setChosen} />}
      <Loaded query={useCheck(round, files)}>
        {(check) =>
          hasNothingToCheck(check) ? (
            <Empty
              {...(rounds.length > 0 ? { title: w.unsigned, hint: w.unsignedHint } : { title: result.noResult })}
            />
          ) : (
            <>
              <Verdict {...check} />
              <Checks {...check} />
              <KeptFiles {...check} onChange={() => setFiles(files + 1)} />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}

function hasNothingToCheck({ remarks }: Check): boolean {
  return remarks.every(({ code }) => code === 'NO_STATEMENT');
}

function Verdict({ remarks }: Check): ReactNode {
  const { helpline } = useCounselling().profile;
  const has = (weight: string): boolean => remarks.some((remark) => remark.weight === weight);
  if (has('fault'))
    return (
      <Notice tone="bad" title={w.wrong}>
        {w.whatToDo} {helpline && w.helpline(helpline)}
      </Notice>
    );
  if (has('gap'))
    return (
      <Notice tone="warning" title={w.unfinished}>
        {w.seeWhy}
      </Notice>
    );
  return (
    <Notice tone="good" title={w.right}>
      {has('note') && w.readNotes}
    </Notice>
  );
}
