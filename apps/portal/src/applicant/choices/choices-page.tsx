import './choices.css';
import './rows.css';
import { type ReactNode, useMemo } from 'react';
import { Loaded } from '../../parts/loaded';
import { Page } from '../../parts/page';
import { openRound, useCounselling } from '../../public/counselling';
import { useApplication } from '../application';
import { Advice } from './advice';
import { Catalogue } from './catalogue/catalogue';
import { w } from './choices.words';
import { Deadline } from './deadline';
import { allows, canEdit } from './freedom';
import { ListNotice, UnusedDraft } from './list-notice';
import { MyList } from './my-list';
import { Panes } from './panes';
import { RecordBar, SaveBar } from './save-bar';
import { freedomIn, useDraft } from './use-draft';
import { useProspects } from './use-prospects';

export default function ChoicesPage(): ReactNode {
  const [counselling, application, query] = [useCounselling(), useApplication(), useProspects()];
  const byId = query.data?.byId;
  const all = useMemo(() => [...(byId?.values() ?? [])], [byId]);
  const news = useMemo(() => all.filter(({ isNew }) => isNew), [all]);
  const freedom = freedomIn(counselling, application, news.length > 0);
  const drafting = useDraft((list) => allows(freedom, list, application.choices, (id) => !!byId?.get(id)?.isNew));
  const addable = freedom === 'free' ? all : canEdit(freedom) && news.length > 0 ? news : undefined;
  // Under a lock, nothing can be said of her list or her draft until it is known which programmes are new.
  const isKnown = !!byId || freedom === 'free';

  return (
    <div className="choices-page">
      <Page title={w.choices}>
        {(canEdit(freedom) || freedom === 'locked') && <Deadline />}
        {isKnown && <ListNotice freedom={freedom} />}
        <Loaded query={query}>
          {(prospects) => (
            <>
              {drafting.unused && (
                <UnusedDraft draft={drafting.unused} prospects={prospects} onDiscard={drafting.discard} />
              )}
              <Advice freedom={freedom} prospects={prospects} />
              <Panes
                length={drafting.choices.length}
                catalogue={addable && <Catalogue drafting={drafting} prospects={addable} />}
                list={(onAdd) => <MyList drafting={drafting} prospects={prospects} freedom={freedom} onAdd={onAdd} />}
              />
            </>
          )}
        </Loaded>
        {isKnown &&
          (canEdit(freedom) ? <SaveBar drafting={drafting} canSave={!!openRound(counselling)} /> : <RecordBar />)}
      </Page>
    </div>
  );
}
