import type { ReactNode } from 'react';
import { Loaded } from '../../parts/loaded';
import { Page } from '../../parts/page';
import { Listing } from './listing';
import { ProfileSections } from './profile-sections';
import { w } from './profile.words';
import { useOwnProfile } from './use-own-profile';

export function ProfilePage(): ReactNode {
  return (
    <Page title={w.title} lead={w.lead}>
      <Loaded query={useOwnProfile()}>
        {(own) => (
          <>
            <Listing isListed={own.profile.listed} />
            <ProfileSections {...own} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
