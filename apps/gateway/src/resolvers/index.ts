import { ApplicationRecordResolver } from './application-record.resolver';
import { ApplicationMutations } from './application.mutations';
import { ApplicationAllotmentResolver, ApplicationResolver } from './application.resolver';
import { CounsellingMutations } from './counselling.mutations';
import { CounsellingResolver } from './counselling.resolver';
import { ImportProgressResolver } from './import-progress.resolver';
import { OversightResolver, ReviewResolver } from './oversight.resolver';
import { ProgressResolver } from './progress.resolver';
import { ProspectsResolver } from './prospects.resolver';
import { ResultsResolver } from './results.resolver';
import { ClaimsResolver, PoolsResolver } from './seat-matrix.resolver';
import { SignInResolver } from './sign-in.resolver';

export const RESOLVERS = [
  CounsellingResolver,
  ResultsResolver,
  ApplicationResolver,
  ApplicationAllotmentResolver,
  ApplicationRecordResolver,
  OversightResolver,
  ReviewResolver,
  ImportProgressResolver,
  ProgressResolver,
  ProspectsResolver,
  ClaimsResolver,
  PoolsResolver,
  SignInResolver,
  CounsellingMutations,
  ApplicationMutations,
];
