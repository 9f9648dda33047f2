import { Button, Checkbox, Group, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { w as desk } from '../../desk/desk.words';
import { type Place, PlaceFields } from '../../desk/place-fields';
import { v } from '../../language/vocabulary.words';
import { Empty } from '../../parts/empty';
import { FailureNotice } from '../../parts/failure-notice';
import { Loaded } from '../../parts/loaded';
import { Notice } from '../../parts/notice';
import { useRowLayouts } from '../../public/row-name';
import { ListDownloads } from './list-downloads';
import { ListSheets } from './list-sheets';
import './lists.css';
import { w } from './lists.words';
import { useAdmissionList } from './use-admission-list';

interface Props {
  readonly place: Place;
  readonly onChange: (place: Place) => void;
  readonly isInstituteFixed?: boolean;
}

/** What shows under the buttons is what is printed. */
export function AdmissionList(props: Props): ReactNode {
  const query = useAdmissionList(props.place);
  const [isByProgramme, setByProgramme] = useState(false);
  const printing = useMutation({
    mutationFn: async () => {
      await query.refetch({ throwOnError: true });
      // The list that was just read must be drawn first.
      await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve)));
      print();
    },
  });
  const hasRowNames = !useRowLayouts().isPending;
  const canPrint = hasRowNames && !!query.data?.holders?.length;

  return (
    <Stack>
      <Stack className="unprinted">
        <Text size="sm" c="dimmed">
          {w.trueNow} {!props.isInstituteFixed && w.asPublished}
        </Text>
        <div className="desk-fields">
          <PlaceFields {...props} />
        </div>
        <Group gap="xs">
          <ListDownloads list="admissions" place={props.place} />
          <Button
            leftSection={<Printer size={16} />}
            disabled={!canPrint}
            loading={printing.isPending}
            onClick={() => printing.mutate()}
          >
            {v.print}
          </Button>
          {canPrint && !props.place.programme && (
            <Checkbox
              label={w.byProgramme}
              checked={isByProgramme}
              onChange={({ target }) => setByProgramme(target.checked)}
            />
          )}
        </Group>
        <FailureNotice error={printing.error} />
      </Stack>
      <Loaded query={query}>
        {({ madeAt, total, holders }) => {
          if (!holders)
            return (
              <Notice tone="info" title={desk.holders(total)}>
                {props.place.institute ? w.chooseProgramme : w.chooseInstitute}
              </Notice>
            );
          if (total === 0) return <Empty title={desk.noHolders} hint={desk.noHoldersHint} />;
          return <ListSheets holders={holders} madeAt={madeAt} isByProgramme={isByProgramme} />;
        }}
      </Loaded>
    </Stack>
  );
}
