import { ApplicationRecordResolver } from './application-record.resolver';
import { ApplicationMutations } from './application.mutations';
import { ApplicationAllotmentResolver, ApplicationResolver } from './application.resolver';
import { CounsellingMutations } from './counselling.mutations';
import { CounsellingResolver } from './counselling.resolver';
import { OversightResolver, ReviewResolver } from './oversight.resolver';
import { ResultsResolver } from './results.resolver';

export const RESOLVERS = [
  CounsellingResolver,
  ResultsResolver,
  ApplicationResolver,
  ApplicationAllotmentResolver,
  ApplicationRecordResolver,
  OversightResolver,
  ReviewResolver,
  CounsellingMutations,
  ApplicationMutations,
];
