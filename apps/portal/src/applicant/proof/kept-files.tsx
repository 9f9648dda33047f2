import { KeyRing, type Papers, papersSchema, parsed, type Proof, proofSchema } from '@avantan/proof';
import { Button, Group, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { DownloadButton } from '../../parts/download';
import { Notice } from '../../parts/notice';
import { Section } from '../../parts/page';
import { w } from './check.words';
import { merged } from './kept-papers';
import { jsonFile } from './save-receipt';
import type { Check } from './use-check';
import { useKeeper } from './use-keeper';

const LARGEST_FILE = 20e6;

export function KeptFiles({ proof, isKept, onChange }: Check & { onChange: () => void }): ReactNode {
  const { counselling, round } = proof;
  const keeper = useKeeper();
  const [said, setSaid] = useState<'added' | 'notHers' | 'forgotten'>();

  const add = async (file: File): Promise<void> => {
    const text = file.size < LARGEST_FILE ? await file.text().catch(() => '') : '';
    const [given, kept = {}] = [parsed(papersSchema, text), parsed(proofSchema, text)?.kept];
    const papers = given && merged(given, kept);
    const isHers = papers && areHers(papers, proof);
    setSaid(isHers ? 'added' : 'notHers');
    if (!isHers) return;
    keeper.keep(papers);
    onChange();
  };
  const forget = (): void => {
    keeper.forget();
    setSaid('forgotten');
  };

  return (
    <Section title={w.keepProof} lead={w.keepProofLead}>
      <Group>
        <DownloadButton name={`proof-${counselling}-${round}.json`} make={() => Promise.resolve(jsonFile(proof))}>
          {w.saveProof}
        </DownloadButton>
      </Group>
      <Text size="sm">
        {w.anyoneCanCheck} <code>avantan verify --proof {`proof-${counselling}-${round}.json`}</code>
      </Text>
      {isKept ? (
        <>
          <TextInput
            type="file"
            label={w.addFile}
            description={w.addFileHint}
            onClick={({ currentTarget }) => (currentTarget.value = '')}
            onChange={({ target }) => void (target.files?.[0] && add(target.files[0]))}
          />
          <details className="folded">
            <summary>{w.sharedDevice}</summary>
            <Text size="sm" mb="xs">
              {w.deviceKeeps}
            </Text>
            <Button variant="default" onClick={forget}>
              {w.forget}
            </Button>
          </details>
        </>
      ) : (
        <Notice tone="warning" title={w.cannotKeep} />
      )}
      {said && <Notice tone={said === 'notHers' ? 'bad' : 'info'} title={w[said]} />}
    </Section>
  );
}

/** A damaged copy must not be kept, where it would pass for the server's fault and displace a sound one. */
function areHers({ keys, statements, receipts, letters }: Papers, proof: Proof): boolean {
  const ring = new KeyRing([...keys, ...proof.keys, ...proof.kept.keys]);
  const own = [...receipts.map((jws) => ring.open('receipt', jws)), ...letters.map((jws) => ring.open('letter', jws))];
  return (
    own.every((says) => says?.applicant === proof.applicant) &&
    [...own, ...statements.map((jws) => ring.open('statement', jws))].every(
      (says) => says?.counselling === proof.counselling,
    )
  );
}
