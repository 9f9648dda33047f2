import { AgendaResolver } from './applications/agenda.resolver';
import { ApplicationRecordResolver } from './applications/application-record.resolver';
import { ApplicationMutations } from './applications/application.mutations';
import { ApplicationAllotmentResolver, ApplicationResolver } from './applications/application.resolver';
import { ProspectsResolver } from './applications/prospects.resolver';
import { SituationResolver } from './applications/situation.resolver';
import { CounsellingMutations } from './counsellings/counselling.mutations';
import { CounsellingResolver } from './counsellings/counselling.resolver';
import { ProgrammesResolver } from './counsellings/programmes.resolver';
import { RoundRulesResolver } from './counsellings/round-rules.resolver';
import { RoundWaitResolver } from './counsellings/round-wait.resolver';
import { RowLayoutsResolver } from './counsellings/row-layouts.resolver';
import { RulebookResolver } from './counsellings/rulebook.resolver';
import { ClaimsResolver, PoolsResolver } from './counsellings/seat-matrix.resolver';
import { ImportProgressResolver } from './files/import-progress.resolver';
import { AdmissionsResolver } from './lists/admissions.resolver';
import { LinesResolver } from './lists/lines.resolver';
import { MessagesResolver } from './messages/messages.resolver';
import { AnnulmentPreviewResolver } from './oversight/annulment-preview.resolver';
import { OutstandingResolver } from './oversight/outstanding.resolver';
import { OversightResolver, ReviewResolver } from './oversight/oversight.resolver';
import { ProgressResolver } from './oversight/progress.resolver';
import { ApplicantsResolver } from './people/applicants.resolver';
import { HolderNameResolver } from './people/holder-name.resolver';
import { PersonResolver } from './people/person.resolver';
import { ProfileResolver } from './profiles/profile.resolver';
import { ProofsResolver } from './proofs/proofs.resolver';
import { SignaturesResolver } from './proofs/signatures.resolver';
import { ResultsResolver } from './results/results.resolver';
import { SignInResolver } from './sign-in/sign-in.resolver';
import { StaffResolver } from './staff/staff.resolver';
import { StepMutations } from './steps/step.mutations';
import { ApplicationStepsResolver, HolderStepsResolver, StepMessagesResolver } from './steps/steps.resolver';

export const RESOLVERS = [
  CounsellingResolver,
  RoundWaitResolver,
  RowLayoutsResolver,
  RulebookResolver,
  ResultsResolver,
  ApplicationResolver,
  ApplicationAllotmentResolver,
  ApplicationRecordResolver,
  OversightResolver,
  ReviewResolver,
  ImportProgressResolver,
  ProgressResolver,
  ProspectsResolver,
  ProgrammesResolver,
  ClaimsResolver,
  PoolsResolver,
  SignInResolver,
  RoundRulesResolver,
  AgendaResolver,
  ApplicationStepsResolver,
  HolderStepsResolver,
  StepMessagesResolver,
  OutstandingResolver,
  AnnulmentPreviewResolver,
  SituationResolver,
  PersonResolver,
  ApplicantsResolver,
  HolderNameResolver,
  ProfileResolver,
  StaffResolver,
  AdmissionsResolver,
  LinesResolver,
  MessagesResolver,
  ProofsResolver,
  SignaturesResolver,
  CounsellingMutations,
  ApplicationMutations,
  StepMutations,
];
