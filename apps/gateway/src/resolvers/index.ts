import { ApplicationMutations } from './application.mutations';
import { ApplicationAllotmentResolver, ApplicationResolver } from './application.resolver';
import { CounsellingMutations } from './counselling.mutations';
import { CounsellingResolver } from './counselling.resolver';
import { ResultsResolver } from './results.resolver';

export const RESOLVERS = [
  CounsellingResolver,
  ResultsResolver,
  ApplicationResolver,
  ApplicationAllotmentResolver,
  CounsellingMutations,
  ApplicationMutations,
];
