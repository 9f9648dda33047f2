import { useLocation } from 'wouter';
import { SetLanguageDocument } from '../../api/generated';
import { refresh } from '../../api/queries';
import { request } from '../../api/request';
import { type Language, setLanguage } from '../../language/language';
import { useSession } from '../../session/sessions';

/** Staff who have also opened an applicant's link choose for themselves on these. */
const STAFF_PAGES = /^(\/c\/[^/]+)?\/(operate|desk)(\/|$)/;

/** Sets the pages' language and, for an applicant who is signed in, that of her messages. */
export function useChooseLanguage(): (language: Language) => void {
  const session = useSession('applicant');
  const [path] = useLocation();
  return (language) => {
    setLanguage(language);
    if (!session?.counselling || session.hasExpired || STAFF_PAGES.test(path)) return;
    const input = { counselling: session.counselling, language: language === 'hi' ? 'HI' : 'EN' } as const;
    // She asked for the pages' language and has it. If this fails, her details still show the one that is on record.
    request(SetLanguageDocument, { input }, session.token).then(refresh, () => undefined);
  };
}
