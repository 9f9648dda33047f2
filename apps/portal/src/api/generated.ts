// @ts-nocheck
// Written by `npm run generate`. Do not edit.
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type Act =
  | 'ANSWER_QUERY'
  | 'CHOOSE'
  | 'COMPLETE_STEP'
  | 'DECLINE'
  | 'DISCLOSE'
  | 'RESPOND'
  | 'WITHDRAW';

export type AddStaffInput = {
  counselling?: string | null | undefined;
  days: number;
  institute?: string | null | undefined;
  name: string;
};

export type AnswerQueryInput = {
  applicant?: string | null | undefined;
  counselling: string;
  expectedVersion?: number | null | undefined;
  idempotencyKey?: string | null | undefined;
  message: string;
  step: string;
};

export type ApplicantInput = {
  applicant: string;
  counselling: string;
  reason: string;
};

export type ApplicationStatus =
  | 'ACTIVE'
  | 'FORFEITED'
  | 'WITHDRAWN';

export type Aspect =
  | 'DECLINE'
  | 'DISCLOSURE'
  | 'LIST'
  | 'LOCK'
  | 'RESPONSE'
  | 'SEAT'
  | 'STATUS';

export type AwaitedPart =
  | 'ALLOCATION'
  | 'APPLICATIONS'
  | 'LOG'
  | 'QUEUE'
  | 'STORE'
  | 'WORKER';

export type Change =
  | 'GAIN'
  | 'LOSS'
  | 'SAME';

export type ChangePolicyInput = {
  counselling: string;
  counting?: Counting | null | undefined;
  editsBetweenRounds?: boolean | null | undefined;
  hideRanksBelow?: number | null | undefined;
  reason?: string | null | undefined;
  rulebook?: string | null | undefined;
  silence?: Silence | null | undefined;
  tieSeed?: string | null | undefined;
  transfer?: Transfer | null | undefined;
};

export type ChangeProfileInput = {
  authority?: string | null | undefined;
  counselling: string;
  helpline?: string | null | undefined;
  instructions?: string | null | undefined;
  listed?: boolean | null | undefined;
  logo?: string | null | undefined;
};

export type ChangeReportingInput = {
  bring?: string | null | undefined;
  counselling: string;
  hours?: string | null | undefined;
  institute?: string | null | undefined;
  place?: string | null | undefined;
};

export type ChoiceInput = {
  category?: string | null | undefined;
  programme: string;
};

export type ClaimInput = {
  applicant: string;
  category?: string | null | undefined;
  counselling: string;
  horizontal?: string | null | undefined;
  reason: string;
};

export type Claims =
  | 'ANY'
  | 'ROLL';

export type ConfirmStepInput = {
  applicants: Array<string>;
  counselling: string;
  step: string;
};

export type Consequence =
  | 'DECLINE'
  | 'FLOAT'
  | 'FORFEIT'
  | 'FREEZE'
  | 'NO_BETTER_SEAT'
  | 'NO_SEAT';

export type CorrectDisclosureInput = {
  applicant: string;
  category?: string | null | undefined;
  counselling: string;
  horizontal?: Array<string> | null | undefined;
  reason: string;
};

export type CorrectPersonInput = {
  applicant: string;
  counselling: string;
  email?: string | null | undefined;
  mobile?: string | null | undefined;
  name?: string | null | undefined;
};

export type Counting =
  | 'ONE_TO_ALL'
  | 'ONE_TO_ONE';

export type CreateCounsellingInput = {
  counselling: string;
  counting?: Counting | null | undefined;
  editsBetweenRounds?: boolean | null | undefined;
  hideRanksBelow?: number | null | undefined;
  listed?: boolean | null | undefined;
  rulebook?: string | null | undefined;
  silence?: Silence | null | undefined;
  tieSeed?: string | null | undefined;
  title: string;
  transfer?: Transfer | null | undefined;
};

export type DiscloseCategoryInput = {
  applicant?: string | null | undefined;
  category?: string | null | undefined;
  counselling: string;
  expectedVersion?: number | null | undefined;
  horizontal?: Array<string> | null | undefined;
  idempotencyKey?: string | null | undefined;
};

export type DoubtKind =
  | 'CATEGORY_UNCLAIMED'
  | 'NOBODY_SEATED'
  | 'REQUIREMENT_UNMET'
  | 'TYPE_UNCLAIMED';

export type Edits =
  | 'FREE'
  | 'FRESH'
  | 'NONE'
  | 'PRUNE';

export type Exclusion =
  | 'HOLDER'
  | 'RANK'
  | 'TAGS';

export type FrozenBy =
  | 'RESPONSE_NOT_ALLOWED'
  | 'SILENCE'
  | 'TOP_CHOICE';

export type GrantSeatInput = {
  applicant: string;
  category: string;
  counselling: string;
  pool?: string | null | undefined;
  programme: string;
  reason: string;
};

export type Grouping =
  | 'ALL'
  | 'CATEGORY'
  | 'TYPE';

export type Inherited =
  | 'FIRST'
  | 'LAST';

export type IssueSignInTokensInput = {
  after?: string | null | undefined;
  applicant?: string | null | undefined;
  counselling: string;
  days: number;
};

export type IssueStaffLinkInput = {
  counselling?: string | null | undefined;
  days: number;
  id: string;
};

export type Kept =
  | 'LOCKS'
  | 'WITHDRAWALS';

export type Language =
  | 'EN'
  | 'HI';

export type LetterStanding =
  | 'HELD'
  | 'NOT_GENUINE'
  | 'NOT_HELD';

export type LossReason =
  | 'ANNULLED'
  | 'CANCELLED'
  | 'CLAIM_REJECTED'
  | 'DECLINED'
  | 'NO_RESPONSE'
  | 'STEP_MISSED'
  | 'WITHDRAWN';

export type Matter =
  | 'CHOICES'
  | 'DISCLOSURE'
  | 'RESPONSE'
  | 'STEP';

export type MessageCause =
  | 'EXPIRED'
  | 'NOT_CONCERNED'
  | 'NOT_TAKEN'
  | 'NO_CONTACT'
  | 'OUTDATED'
  | 'REFUSED';

export type MessageChannel =
  | 'EMAIL'
  | 'SMS';

export type MessageKind =
  | 'ANNULMENT'
  | 'CODE'
  | 'DEADLINE'
  | 'LIST'
  | 'QUERY'
  | 'RESULT'
  | 'SEAT';

export type MessageState =
  | 'DROPPED'
  | 'FAILED'
  | 'SENT'
  | 'WAITING';

export type MissReason =
  | 'GUARANTEE'
  | 'LEFT_OUT_BY_RESPONSE'
  | 'NOT_DISCLOSED'
  | 'NOT_ELIGIBLE'
  | 'NOT_RANKED'
  | 'NO_SEATS'
  | 'OUTRANKED'
  | 'RESERVE';

export type Outlook =
  | 'OPEN'
  | 'PROGRAMME_SETTLED'
  | 'SETTLED'
  | 'SITS_OUT';

export type Overridden =
  | 'CATEGORY'
  | 'MERIT'
  | 'RESERVE';

export type Publish =
  | 'AUTOMATIC'
  | 'MANUAL'
  | 'UNLESS_DOUBTFUL';

export type QueryStepInput = {
  applicant: string;
  counselling: string;
  message: string;
  step: string;
};

export type Reason =
  | 'CHANGED_ELSEWHERE'
  | 'CHOICE_DECLINED'
  | 'CHOICE_UNKNOWN'
  | 'CLAIM_NOT_ON_ROLL'
  | 'CLAIM_WAS_REJECTED'
  | 'CONFIRMATION_NEEDED'
  | 'COUNSELLING_OVER'
  | 'DECLINING_NOT_ALLOWED'
  | 'DISCLOSURE_INVALID'
  | 'DISCLOSURE_LOCKED'
  | 'GRANT_NEEDS_NO_RESPONSE'
  | 'GRANT_NOT_DECLINABLE'
  | 'HAS_FORFEITED'
  | 'HAS_WITHDRAWN'
  | 'LEAVING_NOT_ALLOWED'
  | 'LIST_LOCKED'
  | 'LIST_PRUNE_ONLY'
  | 'LIST_TOO_LONG'
  | 'MESSAGE_BLANK'
  | 'NOT_ON_ROLL'
  | 'NO_QUERY'
  | 'NO_ROUND_OPEN'
  | 'NO_SEAT_HELD'
  | 'RESPONSE_NOT_ALLOWED'
  | 'ROUND_AWAITS_RESULT'
  | 'ROUND_CLOSED'
  | 'ROUND_NOT_OPEN_YET'
  | 'SEAT_FROZEN'
  | 'SEAT_NEEDS_CLAIM'
  | 'SEAT_ONLY_FOR'
  | 'SITS_OUT_AS_HOLDER'
  | 'SITS_OUT_BY_RANK'
  | 'SITS_OUT_BY_TAGS'
  | 'SKIPPED_INELIGIBLE'
  | 'SKIPPED_REPEATED'
  | 'SKIPPED_UNDISCLOSED'
  | 'STEP_UNKNOWN'
  | 'TOO_MANY_TYPES'
  | 'TYPES_OVERLAP'
  | 'TYPE_HAS_NO_EFFECT';

export type ReleaseUnconfirmedInput = {
  counselling: string;
  reason: string;
};

export type ReopenRoundInput = {
  closesAt: string;
  counselling: string;
  reason: string;
  round: number;
};

export type RescheduleRoundInput = {
  closesAt?: string | null | undefined;
  counselling: string;
  kind?: RoundKind | null | undefined;
  opensAt?: string | null | undefined;
  publish?: Publish | null | undefined;
  round: number;
};

export type RespondToAllotmentInput = {
  applicant?: string | null | undefined;
  counselling: string;
  expectedVersion?: number | null | undefined;
  idempotencyKey?: string | null | undefined;
  response: Response;
};

export type Response =
  | 'FLOAT'
  | 'FREEZE'
  | 'SLIDE';

export type RetryMessagesInput = {
  applicant?: string | null | undefined;
  counselling: string;
};

export type RevokeSignInTokensInput = {
  applicant: string;
  counselling: string;
};

export type RoundInput = {
  counselling: string;
  round: number;
};

export type RoundKind =
  | 'FINAL'
  | 'MOCK'
  | 'REGULAR'
  | 'SPOT';

export type RoundState =
  | 'ALLOCATED'
  | 'CLOSED'
  | 'FAILED'
  | 'OPEN'
  | 'PUBLISHED'
  | 'SCHEDULED';

export type ScheduleRoundInput = {
  closesAt: string;
  counselling: string;
  kind?: RoundKind | null | undefined;
  opensAt?: string | null | undefined;
  publish?: Publish | null | undefined;
};

export type SetLanguageInput = {
  applicant?: string | null | undefined;
  counselling: string;
  language: Language;
};

export type Silence =
  | 'FLOAT'
  | 'FORFEIT';

export type SourceReason =
  | 'GUARANTEE'
  | 'NO_TAKER';

export type StaffInput = {
  counselling?: string | null | undefined;
  id: string;
};

export type StaffRole =
  | 'INSTITUTE'
  | 'OPERATOR';

export type Stage =
  | 'AWAITING'
  | 'LEFT'
  | 'SEATED'
  | 'SEAT_LOST'
  | 'UNSEATED';

export type StepOfficer =
  | 'INSTITUTE'
  | 'SERVICE';

export type StepScope =
  | 'APPLICANT'
  | 'INSTITUTE'
  | 'PROGRAMME';

export type StepState =
  | 'ANSWERED'
  | 'CONFIRMED'
  | 'DUE'
  | 'QUERIED';

export type SubmitChoicesInput = {
  applicant?: string | null | undefined;
  choices: Array<ChoiceInput>;
  counselling: string;
  expectedVersion?: number | null | undefined;
  idempotencyKey?: string | null | undefined;
};

export type Transfer =
  | 'BETWEEN_ROUNDS'
  | 'NONE'
  | 'WITHIN_ROUND';

export type UndoStepInput = {
  applicants: Array<string>;
  counselling: string;
  reason: string;
  step: string;
};

export type WithdrawInput = {
  applicant?: string | null | undefined;
  confirm: boolean;
  counselling: string;
  expectedVersion?: number | null | undefined;
  idempotencyKey?: string | null | undefined;
};

export type DeclineSeatMutationVariables = Exact<{
  input: WithdrawInput;
}>;


export type DeclineSeatMutation = { declineSeat: { warningDetails: Array<{ message: string, reason: Reason | null, values: unknown }> } };

export type AnswerQueryMutationVariables = Exact<{
  input: AnswerQueryInput;
}>;


export type AnswerQueryMutation = { answerQuery: { warningDetails: Array<{ message: string, reason: Reason | null, values: unknown }> } };

export type AllotmentFragment = { programme: string, pool: string, category: string, round: number, preference: number | null, dereserved: boolean, fromPool: string | null, fromCategory: string | null, extra: boolean };

export type ApplicationFragment = { applicant: string, name: string | null, email: string | null, mobile: string | null, language: Language | null, version: number, status: ApplicationStatus, category: string | null, horizontal: Array<string>, tags: Array<string>, locked: boolean, response: Response | null, rejectedCategories: Array<string>, rejectedTypes: Array<string>, isListStale: boolean, declinedProgrammes: Array<string>, ranks: Array<{ meritList: string, rank: number }>, choices: Array<{ programme: string, category: string | null }>, seat: { programme: string, pool: string, category: string, round: number, preference: number | null, dereserved: boolean, fromPool: string | null, fromCategory: string | null, extra: boolean } | null, situation: { stage: Stage, outlook: Outlook, isAtRisk: boolean, awaitsResult: boolean, mockRound: number | null, seat: { programme: string, pool: string, category: string, round: number, preference: number | null, dereserved: boolean, fromPool: string | null, fromCategory: string | null, extra: boolean } | null, loss: { reason: LossReason, at: string, by: string, note: string | null, steps: Array<string>, claim: string | null, seat: { programme: string, pool: string, category: string } | null } | null }, steps: Array<{ name: string, by: StepOfficer, per: StepScope, state: StepState, messages: Array<{ state: StepState, recordedAt: string, text: string | null }> }>, agenda: { round: number | null, opensAt: string | null, closesAt: string | null, edits: Edits, response: Response | null, responses: Array<Response>, sitsOut: { reason: Exclusion } | null, may: Array<{ act: Act, allowed: boolean, code: string | null }>, must: Array<{ act: Act, step: string | null, by: string | null, otherwise: Consequence }> } };

export type ApplicationQueryVariables = Exact<{
  id: string;
  applicant?: string | null | undefined;
}>;


export type ApplicationQuery = { counselling: { application: { applicant: string, name: string | null, email: string | null, mobile: string | null, language: Language | null, version: number, status: ApplicationStatus, category: string | null, horizontal: Array<string>, tags: Array<string>, locked: boolean, response: Response | null, rejectedCategories: Array<string>, rejectedTypes: Array<string>, isListStale: boolean, declinedProgrammes: Array<string>, ranks: Array<{ meritList: string, rank: number }>, choices: Array<{ programme: string, category: string | null }>, seat: { programme: string, pool: string, category: string, round: number, preference: number | null, dereserved: boolean, fromPool: string | null, fromCategory: string | null, extra: boolean } | null, situation: { stage: Stage, outlook: Outlook, isAtRisk: boolean, awaitsResult: boolean, mockRound: number | null, seat: { programme: string, pool: string, category: string, round: number, preference: number | null, dereserved: boolean, fromPool: string | null, fromCategory: string | null, extra: boolean } | null, loss: { reason: LossReason, at: string, by: string, note: string | null, steps: Array<string>, claim: string | null, seat: { programme: string, pool: string, category: string } | null } | null }, steps: Array<{ name: string, by: StepOfficer, per: StepScope, state: StepState, messages: Array<{ state: StepState, recordedAt: string, text: string | null }> }>, agenda: { round: number | null, opensAt: string | null, closesAt: string | null, edits: Edits, response: Response | null, responses: Array<Response>, sitsOut: { reason: Exclusion } | null, may: Array<{ act: Act, allowed: boolean, code: string | null }>, must: Array<{ act: Act, step: string | null, by: string | null, otherwise: Consequence }> } } | null } | null };

export type DiscloseCategoryMutationVariables = Exact<{
  input: DiscloseCategoryInput;
}>;


export type DiscloseCategoryMutation = { discloseCategory: { warningDetails: Array<{ message: string, reason: Reason | null, values: unknown }> } };

export type RespondMutationVariables = Exact<{
  input: RespondToAllotmentInput;
}>;


export type RespondMutation = { respondToAllotment: { signed: string | null } };

export type WithdrawMutationVariables = Exact<{
  input: WithdrawInput;
}>;


export type WithdrawMutation = { withdraw: { id: string } };

export type ListStandingFragment = { isListStale: boolean, declinedProgrammes: Array<string> };

export type SubmitChoicesMutationVariables = Exact<{
  input: SubmitChoicesInput;
}>;


export type SubmitChoicesMutation = { submitChoices: { version: number, signed: string | null, warningDetails: Array<{ message: string, reason: Reason | null, values: unknown }> } };

export type SetLanguageMutationVariables = Exact<{
  input: SetLanguageInput;
}>;


export type SetLanguageMutation = { setLanguage: boolean };

export type InclusionFragment = { record: string, index: number, path: Array<string> };

export type ProofQueryVariables = Exact<{
  id: string;
  round: number;
  before: number;
}>;


export type ProofQuery = { isSigning: boolean, counselling: { statements: Array<string>, round: { statement: string | null } | null, application: { letter: string | null, history: Array<{ signed: string | null }>, inclusion: { record: string, index: number, path: Array<string>, closingRanks: Array<{ record: string, index: number, path: Array<string> }> } | null, earlier: { record: string, index: number, path: Array<string> } | null } | null } | null };

export type SignedReceiptsQueryVariables = Exact<{
  id: string;
}>;


export type SignedReceiptsQuery = { counselling: { application: { history: Array<{ version: number, signed: string | null }> } | null } | null };

export type SignedLetterQueryVariables = Exact<{
  id: string;
}>;


export type SignedLetterQuery = { counselling: { application: { letter: string | null } | null } | null };

export type WhereToReportQueryVariables = Exact<{
  id: string;
  institute?: string | null | undefined;
}>;


export type WhereToReportQuery = { counselling: { reporting: { place: string | null, hours: string | null, bring: string | null } } | null };

export type StepThreadFragment = { name: string, by: StepOfficer, state: StepState, messages: Array<{ by: string, recordedAt: string, state: StepState, text: string | null }> };

export type HolderFragment = { applicant: string, name: string | null, institute: string, title: string | null, rank: number | null, meritList: string, category: string | null, horizontal: Array<string>, reserves: Array<string>, response: Response | null, seat: { programme: string, pool: string, category: string, extra: boolean, dereserved: boolean, fromPool: string | null, fromCategory: string | null }, steps: Array<{ name: string, state: StepState }> };

export type StepCountFragment = { name: string, by: StepOfficer, missed: Consequence, due: number, queried: number, answered: number, confirmed: number };

export type DeskHoldersQueryVariables = Exact<{
  id: string;
  institute?: string | null | undefined;
  programme?: string | null | undefined;
  search?: string | null | undefined;
  step?: string | null | undefined;
  states?: Array<StepState> | StepState | null | undefined;
  after?: string | null | undefined;
}>;


export type DeskHoldersQuery = { counselling: { admissions: { total: number, steps: Array<{ name: string, by: StepOfficer, missed: Consequence, due: number, queried: number, answered: number, confirmed: number }>, nodes: Array<{ email: string | null, mobile: string | null, applicant: string, name: string | null, institute: string, title: string | null, rank: number | null, meritList: string, category: string | null, horizontal: Array<string>, reserves: Array<string>, response: Response | null, steps: Array<{ name: string, state: StepState, by: StepOfficer, messages: Array<{ by: string, recordedAt: string, state: StepState, text: string | null }> }>, seat: { programme: string, pool: string, category: string, extra: boolean, dereserved: boolean, fromPool: string | null, fromCategory: string | null } }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type DeskHolderNamesQueryVariables = Exact<{
  id: string;
  institute?: string | null | undefined;
  programme?: string | null | undefined;
  search?: string | null | undefined;
  step?: string | null | undefined;
  states?: Array<StepState> | StepState | null | undefined;
  after?: string | null | undefined;
}>;


export type DeskHolderNamesQuery = { counselling: { admissions: { nodes: Array<{ applicant: string, name: string | null }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type DeskStepsQueryVariables = Exact<{
  id: string;
}>;


export type DeskStepsQuery = { counselling: { admissions: { total: number, steps: Array<{ name: string, by: StepOfficer }> } } | null };

export type DeskConfirmStepMutationVariables = Exact<{
  input: ConfirmStepInput;
}>;


export type DeskConfirmStepMutation = { confirmStep: { confirmed: number, unchanged: number } };

export type DeskUndoStepMutationVariables = Exact<{
  input: UndoStepInput;
}>;


export type DeskUndoStepMutation = { undoStep: { confirmed: number, unchanged: number } };

export type DeskQueryStepMutationVariables = Exact<{
  input: QueryStepInput;
}>;


export type DeskQueryStepMutation = { queryStep: { version: number } };

export type ApplicantsQueryVariables = Exact<{
  id: string;
  search?: string | null | undefined;
  stage?: Stage | null | undefined;
  category?: string | null | undefined;
  institute?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type ApplicantsQuery = { counselling: { applicants: { nodes: Array<{ id: string, name: string | null, email: string | null, mobile: string | null, stage: Stage, category: string | null, horizontal: Array<string>, choices: number, ranks: Array<{ meritList: string, rank: number }>, seat: { programme: string, pool: string, category: string } | null }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type OutstandingQueryVariables = Exact<{
  id: string;
  of: Matter;
  step?: string | null | undefined;
  first: number;
  after?: string | null | undefined;
}>;


export type OutstandingQuery = { counselling: { outstanding: { nodes: Array<{ applicant: string, name: string | null, stepsDue: Array<string>, stepsAnswered: Array<string>, seat: { programme: string, pool: string, category: string } | null, disclosed: { category: string | null, horizontal: Array<string> }, onRoll: { category: string | null, horizontal: Array<string> } }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type DossierFragment = { name: string | null, email: string | null, mobile: string | null, language: Language | null, situation: { stage: Stage, outlook: Outlook, isAtRisk: boolean, awaitsResult: boolean, loss: { reason: LossReason, at: string, note: string | null, steps: Array<string>, claim: string | null, seat: { programme: string, pool: string, category: string } | null } | null }, steps: Array<{ name: string, by: StepOfficer, state: StepState, messages: Array<{ by: string, recordedAt: string, state: StepState, text: string | null }> }>, history: Array<{ type: string, undone: boolean, details: unknown, recordedAt: string }> };

export type DossierQueryVariables = Exact<{
  id: string;
  applicant: string;
}>;


export type DossierQuery = { counselling: { application: { name: string | null, email: string | null, mobile: string | null, language: Language | null, situation: { stage: Stage, outlook: Outlook, isAtRisk: boolean, awaitsResult: boolean, loss: { reason: LossReason, at: string, note: string | null, steps: Array<string>, claim: string | null, seat: { programme: string, pool: string, category: string } | null } | null }, steps: Array<{ name: string, by: StepOfficer, state: StepState, messages: Array<{ by: string, recordedAt: string, state: StepState, text: string | null }> }>, history: Array<{ type: string, undone: boolean, details: unknown, recordedAt: string }> } | null } | null };

export type CorrectPersonMutationVariables = Exact<{
  input: CorrectPersonInput;
}>;


export type CorrectPersonMutation = { correctPerson: boolean };

export type CorrectDisclosureMutationVariables = Exact<{
  input: CorrectDisclosureInput;
}>;


export type CorrectDisclosureMutation = { correctDisclosure: { warnings: Array<string> } };

export type RevokeGrantMutationVariables = Exact<{
  input: ApplicantInput;
}>;


export type RevokeGrantMutation = { revokeGrant: { warnings: Array<string> } };

export type RespondForMutationVariables = Exact<{
  input: RespondToAllotmentInput;
}>;


export type RespondForMutation = { respondToAllotment: { warningDetails: Array<{ message: string, reason: Reason | null, values: unknown }> } };

export type NamesQueryVariables = Exact<{
  id: string;
  applicants: Array<string> | string;
}>;


export type NamesQuery = { counselling: { names: Array<string | null> } | null };

export type ApplicantLinksMutationVariables = Exact<{
  input: IssueSignInTokensInput;
}>;


export type ApplicantLinksMutation = { issueSignInTokens: { expiresAt: string, nodes: Array<{ applicant: string, name: string | null, email: string | null, mobile: string | null, token: string }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } };

export type RevokeApplicantLinksMutationVariables = Exact<{
  input: RevokeSignInTokensInput;
}>;


export type RevokeApplicantLinksMutation = { revokeSignInTokens: boolean };

export type AdmissionListQueryVariables = Exact<{
  id: string;
  institute?: string | null | undefined;
  programme?: string | null | undefined;
  first: number;
  after?: string | null | undefined;
}>;


export type AdmissionListQuery = { now: string, counselling: { admissions: { total: number, nodes: Array<{ applicant: string, name: string | null, institute: string, title: string | null, rank: number | null, meritList: string, category: string | null, horizontal: Array<string>, reserves: Array<string>, response: Response | null, seat: { programme: string, pool: string, category: string, extra: boolean, dereserved: boolean, fromPool: string | null, fromCategory: string | null }, steps: Array<{ name: string, state: StepState }> }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type NextInLineQueryVariables = Exact<{
  id: string;
  programme: string;
  first: number;
}>;


export type NextInLineQuery = { counselling: { nextInLine: Array<{ programme: string, pool: string, category: string, reserve: string | null, free: number, waiting: Array<{ applicant: string, name: string | null, rank: number, choice: number, holds: { programme: string, pool: string, category: string } | null }> }> } | null };

export type MessagingQueryVariables = Exact<{
  id: string;
}>;


export type MessagingQuery = { counselling: { profile: { listed: boolean }, messaging: { channels: Array<MessageChannel>, failing: Array<MessageChannel>, faults: Array<string>, isRunning: boolean, lastSeenAt: string | null, isDemo: boolean, withoutContact: number, counts: Array<{ kind: MessageKind, state: MessageState, count: number }> } } | null };

export type MessagesQueryVariables = Exact<{
  id: string;
  applicant?: string | null | undefined;
  state?: MessageState | null | undefined;
  kind?: MessageKind | null | undefined;
  after?: string | null | undefined;
}>;


export type MessagesQuery = { counselling: { messages: { nodes: Array<{ id: string, applicant: string, name: string | null, kind: MessageKind, round: number | null, channel: MessageChannel, state: MessageState, cause: MessageCause | null, reply: string | null, happenedAt: string, triedAt: string | null, dueAt: string | null }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type MessageFragment = { id: string, applicant: string, name: string | null, kind: MessageKind, round: number | null, channel: MessageChannel, state: MessageState, cause: MessageCause | null, reply: string | null, happenedAt: string, triedAt: string | null, dueAt: string | null };

export type RetryMessagesMutationVariables = Exact<{
  input: RetryMessagesInput;
}>;


export type RetryMessagesMutation = { retryMessages: number };

export type ImportProgressQueryVariables = Exact<{
  id: string;
}>;


export type ImportProgressQuery = { counselling: { importProgress: { stage: string, done: number } | null } | null };

export type ReviewQueryVariables = Exact<{
  id: string;
  round: number;
}>;


export type ReviewQuery = { counselling: { forfeits: Array<string>, review: { groups: Array<{ by: Grouping, name: string, applicants: number, seatedBefore: number, seatedAfter: number, gain: number, lose: number }> } | null } | null };

export type SeatFragment = { programme: string, pool: string, category: string };

export type DoubtsQueryVariables = Exact<{
  id: string;
  round: number;
}>;


export type DoubtsQuery = { counselling: { review: { doubts: Array<{ kind: DoubtKind, name: string, seats: number }> } | null } | null };

export type MovesQueryVariables = Exact<{
  id: string;
  round: number;
  after?: string | null | undefined;
}>;


export type MovesQuery = { counselling: { review: { moves: { nodes: Array<{ applicant: string, change: Change, before: { programme: string, pool: string, category: string } | null, after: { programme: string, pool: string, category: string } | null }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null } | null };

export type OverridesQueryVariables = Exact<{
  id: string;
  round: number;
  after?: string | null | undefined;
}>;


export type OverridesQuery = { counselling: { review: { overrides: { nodes: Array<{ holder: string, passedOver: string, overrode: Overridden, seat: { programme: string, pool: string, category: string } }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null } | null };

export type AllotmentsQueryVariables = Exact<{
  id: string;
  round: number;
  after?: string | null | undefined;
}>;


export type AllotmentsQuery = { counselling: { allotments: { nodes: Array<{ applicant: string, programme: string, pool: string, category: string, dereserved: boolean, preference: number | null, fromPool: string | null, fromCategory: string | null }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type OperatorActsQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type OperatorActsQuery = { counselling: { operatorActs: { nodes: Array<{ id: string, type: string, operator: string, applicant: string | null, reason: string | null, recordedAt: string, details: unknown }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type CreateCounsellingMutationVariables = Exact<{
  input: CreateCounsellingInput;
}>;


export type CreateCounsellingMutation = { createCounselling: { id: string } };

export type ChangePolicyMutationVariables = Exact<{
  input: ChangePolicyInput;
}>;


export type ChangePolicyMutation = { changePolicy: { id: string } };

export type ScheduleRoundMutationVariables = Exact<{
  input: ScheduleRoundInput;
}>;


export type ScheduleRoundMutation = { scheduleRound: { number: number } };

export type RescheduleRoundMutationVariables = Exact<{
  input: RescheduleRoundInput;
}>;


export type RescheduleRoundMutation = { rescheduleRound: { number: number } };

export type CancelRoundMutationVariables = Exact<{
  input: RoundInput;
}>;


export type CancelRoundMutation = { cancelRound: { id: string } };

export type CloseRoundMutationVariables = Exact<{
  input: RoundInput;
}>;


export type CloseRoundMutation = { closeRound: { number: number } };

export type PublishRoundMutationVariables = Exact<{
  input: RoundInput;
}>;


export type PublishRoundMutation = { publishRound: { number: number } };

export type RetryRoundMutationVariables = Exact<{
  input: RoundInput;
}>;


export type RetryRoundMutation = { retryRound: { number: number } };

export type ReopenRoundMutationVariables = Exact<{
  input: ReopenRoundInput;
}>;


export type ReopenRoundMutation = { reopenRound: { number: number } };

export type RejectClaimMutationVariables = Exact<{
  input: ClaimInput;
}>;


export type RejectClaimMutation = { rejectClaim: { warnings: Array<string> } };

export type RestoreClaimMutationVariables = Exact<{
  input: ClaimInput;
}>;


export type RestoreClaimMutation = { restoreClaim: { warnings: Array<string> } };

export type CancelSeatMutationVariables = Exact<{
  input: ApplicantInput;
}>;


export type CancelSeatMutation = { cancelSeat: { warnings: Array<string> } };

export type ReinstateMutationVariables = Exact<{
  input: ApplicantInput;
}>;


export type ReinstateMutation = { reinstate: { warnings: Array<string> } };

export type GrantSeatMutationVariables = Exact<{
  input: GrantSeatInput;
}>;


export type GrantSeatMutation = { grantSeat: { warnings: Array<string> } };

export type IsSigningQueryVariables = Exact<{ [key: string]: never; }>;


export type IsSigningQuery = { isSigning: boolean };

export type OwnProfileQueryVariables = Exact<{
  id: string;
}>;


export type OwnProfileQuery = { counselling: { institutes: Array<string>, profile: { listed: boolean, authority: string | null, logo: string | null, helpline: string | null, instructions: string | null } } | null };

export type ReportingToEditFragment = { place: string | null, hours: string | null, bring: string | null };

export type OwnReportingQueryVariables = Exact<{
  id: string;
  institute?: string | null | undefined;
}>;


export type OwnReportingQuery = { counselling: { common: { place: string | null, hours: string | null, bring: string | null }, reporting: { place: string | null, hours: string | null, bring: string | null } } | null };

export type ChangeProfileMutationVariables = Exact<{
  input: ChangeProfileInput;
}>;


export type ChangeProfileMutation = { changeProfile: { id: string } };

export type ChangeReportingMutationVariables = Exact<{
  input: ChangeReportingInput;
}>;


export type ChangeReportingMutation = { changeReporting: { place: string | null } };

export type StepTermsFragment = { name: string, by: StepOfficer, per: StepScope, missed: Consequence };

export type TermsQueryVariables = Exact<{
  id: string;
}>;


export type TermsQuery = { counselling: { policy: { rules: { steps: Array<{ name: string, by: StepOfficer, per: StepScope, missed: Consequence }> } | null }, rounds: Array<{ state: RoundState, rules: { silence: Consequence, steps: Array<{ name: string, by: StepOfficer, per: StepScope, missed: Consequence }> } }> } | null };

export type LaggardFragment = { applicant: string, stepsDue: Array<string>, seat: { programme: string } | null };

export type LaggardsQueryVariables = Exact<{
  id: string;
  of: Matter;
  after?: string | null | undefined;
}>;


export type LaggardsQuery = { counselling: { outstanding: { nodes: Array<{ applicant: string, stepsDue: Array<string>, seat: { programme: string } | null }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type AnnulmentPreviewQueryVariables = Exact<{
  id: string;
  round: number;
  keep?: Array<Kept> | Kept | null | undefined;
}>;


export type AnnulmentPreviewQuery = { annulmentPreview: { count: number, obstacle: string | null } };

export type AffectedQueryVariables = Exact<{
  id: string;
  round: number;
  keep?: Array<Kept> | Kept | null | undefined;
  after?: string | null | undefined;
}>;


export type AffectedQuery = { annulmentPreview: { affected: { nodes: Array<{ applicant: string, changes: Array<Aspect>, statusAfter: ApplicationStatus, seatNow: { programme: string, pool: string, category: string } | null, seatAfter: { programme: string, pool: string, category: string } | null }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } };

export type AnnulRoundMutationVariables = Exact<{
  input: ReopenRoundInput;
  keep?: Array<Kept> | Kept | null | undefined;
}>;


export type AnnulRoundMutation = { annulRound: { number: number } };

export type ReadinessQueryVariables = Exact<{
  id: string;
}>;


export type ReadinessQuery = { counselling: { programmes: { nodes: Array<{ id: string }> }, participation: { enrolled: number, listed: number, listedLately: number, respondedLately: number, withdrewLately: number } } | null };

export type ShippedRulebooksQueryVariables = Exact<{ [key: string]: never; }>;


export type ShippedRulebooksQuery = { rulebooks: Array<{ name: string, rulebook: string, rules: { title: string | null } }> };

export type CheckRulebookQueryVariables = Exact<{
  id: string;
  rulebook: string;
}>;


export type CheckRulebookQuery = { checkRulebook: { warnings: Array<string>, rules: { title: string | null, counting: Counting | null, inherited: Inherited, claims: Claims, declining: boolean, steps: Array<{ name: string, by: StepOfficer, per: StepScope, missed: Consequence }>, ladders: Array<{ fromRound: number | null, afterVacancy: boolean, from: { category: string | null, pool: string | null, meritList: string | null, programme: string | null, institute: string | null }, to: Array<{ pool: string | null, category: string | null }> }> | null } } };

export type SetUpQueryVariables = Exact<{
  id: string;
}>;


export type SetUpQuery = { hasIdentityProvider: boolean, hasSignInCodes: boolean, staff: Array<{ role: StaffRole, institute: string | null, linksUntil: string | null }>, counselling: { institutes: Array<string>, profile: { listed: boolean, authority: string | null, helpline: string | null }, reporting: { place: string | null }, policy: { rules: { steps: Array<{ by: StepOfficer }> } | null }, participation: { enrolled: number, listed: number }, applicants: { nodes: Array<{ ranks: Array<{ rank: number }> }> } } | null };

export type UnreachableQueryVariables = Exact<{
  id: string;
}>;


export type UnreachableQuery = { counselling: { messaging: { withoutContact: number } } | null };

export type StaffMemberFragment = { id: string, name: string, role: StaffRole, counselling: string | null, institute: string | null, addedBy: string | null, addedAt: string, linksUntil: string | null, isYou: boolean };

export type StaffLinkFragment = { token: string, expiresAt: string, member: { name: string } };

export type StaffQueryVariables = Exact<{
  counselling?: string | null | undefined;
}>;


export type StaffQuery = { staff: Array<{ id: string, name: string, role: StaffRole, counselling: string | null, institute: string | null, addedBy: string | null, addedAt: string, linksUntil: string | null, isYou: boolean }> };

export type AddStaffMutationVariables = Exact<{
  input: AddStaffInput;
}>;


export type AddStaffMutation = { addStaff: { token: string, expiresAt: string, member: { name: string } } };

export type IssueStaffLinkMutationVariables = Exact<{
  input: IssueStaffLinkInput;
}>;


export type IssueStaffLinkMutation = { issueStaffLink: { token: string, expiresAt: string, member: { name: string } } };

export type RevokeStaffLinksMutationVariables = Exact<{
  input: StaffInput;
}>;


export type RevokeStaffLinksMutation = { revokeStaffLinks: { id: string } };

export type RemoveStaffMutationVariables = Exact<{
  input: StaffInput;
}>;


export type RemoveStaffMutation = { removeStaff: boolean };

export type ReleaseUnconfirmedMutationVariables = Exact<{
  input: ReleaseUnconfirmedInput;
}>;


export type ReleaseUnconfirmedMutation = { releaseUnconfirmed: { forfeited: number, declined: number } };

export type WarningFragment = { message: string, reason: Reason | null, values: unknown };

export type LetterStandingQueryVariables = Exact<{
  letter: string;
}>;


export type LetterStandingQuery = { now: string, letterStanding: LetterStanding };

export type WelcomeQueryVariables = Exact<{ [key: string]: never; }>;


export type WelcomeQuery = { counsellings: Array<{ id: string, title: string, profile: { listed: boolean, authority: string | null, logo: string | null }, rounds: Array<{ ordinal: number, kind: RoundKind, state: RoundState }> }> };

export type RoundFragment = { number: number, ordinal: number, kind: RoundKind, state: RoundState, publish: Publish, opensAt: string, closesAt: string, publishedAt: string | null, failure: string | null, digest: string | null, anonymousDigest: string | null, waiting: { for: AwaitedPart, since: string, detail: string | null } | null, summary: { applicants: number, seated: number, forfeited: number } | null, reopenings: Array<{ reopenedAt: string, reason: string | null }>, rules: { edits: Edits, freezeTop: number, responses: Array<Response>, silence: Consequence, withdrawal: boolean, who: { holders: boolean, meritList: string | null, firstRank: number | null, lastRank: number | null, requires: string | null }, steps: Array<{ name: string }> }, annulments: Array<{ publishedAt: string }> };

export type CounsellingQueryVariables = Exact<{
  id: string;
}>;


export type CounsellingQuery = { now: string, counselling: { id: string, title: string, categories: Array<string>, horizontalTypes: Array<string>, profile: { listed: boolean, authority: string | null, logo: string | null, helpline: string | null, instructions: string | null }, policy: { silence: Silence, editsBetweenRounds: boolean, tieSeed: string | null, hideRanksBelow: number | null }, rounds: Array<{ number: number, ordinal: number, kind: RoundKind, state: RoundState, publish: Publish, opensAt: string, closesAt: string, publishedAt: string | null, failure: string | null, digest: string | null, anonymousDigest: string | null, waiting: { for: AwaitedPart, since: string, detail: string | null } | null, summary: { applicants: number, seated: number, forfeited: number } | null, reopenings: Array<{ reopenedAt: string, reason: string | null }>, rules: { edits: Edits, freezeTop: number, responses: Array<Response>, silence: Consequence, withdrawal: boolean, who: { holders: boolean, meritList: string | null, firstRank: number | null, lastRank: number | null, requires: string | null }, steps: Array<{ name: string }> }, annulments: Array<{ publishedAt: string }> }> } | null };

export type ProgrammesQueryVariables = Exact<{
  id: string;
  after?: string | null | undefined;
}>;


export type ProgrammesQuery = { counselling: { programmes: { nodes: Array<{ id: string, institute: string, title: string | null, aliases: Array<string> }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type ProgrammeSeatsFragment = { id: string, institute: string, title: string | null, aliases: Array<string>, pools: Array<{ name: string, categories: Array<{ category: string, seats: number, requires: string, onlyFor: string, meritList: string, tryOrder: number | null, position: number, reserves: Array<{ type: string, seats: number }> }> }> };

export type SeatMatrixQueryVariables = Exact<{
  id: string;
  search?: string | null | undefined;
  first: number;
  after?: string | null | undefined;
}>;


export type SeatMatrixQuery = { counselling: { programmes: { nodes: Array<{ id: string, institute: string, title: string | null, aliases: Array<string>, pools: Array<{ name: string, categories: Array<{ category: string, seats: number, requires: string, onlyFor: string, meritList: string, tryOrder: number | null, position: number, reserves: Array<{ type: string, seats: number }> }> }> }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type SeatStatusFragment = { programme: string, pool: string, category: string, seats: number, filled: number, lent: number, inherited: number | null, vacant: number, openingRank: number | null, closingRank: number | null, lastRank: number | null, ranksHidden: boolean, reserves: Array<{ type: string, seats: number, filled: number, closingRank: number | null }> };

export type SeatStatusesQueryVariables = Exact<{
  id: string;
  round: number;
  programme?: string | null | undefined;
  after?: string | null | undefined;
}>;


export type SeatStatusesQuery = { counselling: { seatStatus: { nodes: Array<{ programme: string, pool: string, category: string, seats: number, filled: number, lent: number, inherited: number | null, vacant: number, openingRank: number | null, closingRank: number | null, lastRank: number | null, ranksHidden: boolean, reserves: Array<{ type: string, seats: number, filled: number, closingRank: number | null }> }>, pageInfo: { endCursor: string | null, hasNextPage: boolean } } } | null };

export type RowLayoutsQueryVariables = Exact<{
  id: string;
}>;


export type RowLayoutsQuery = { counselling: { rowLayouts: Array<{ programmes: Array<string>, rows: Array<{ pool: string, categories: Array<string>, requires: string, onlyFor: string, meritList: string }> }> } | null };

export type MissFragment = { choice: number, programme: string, pool: string, category: string, reason: MissReason, rank: number | null, neededRank: number | null, ranksHidden: boolean, meritList: string | null, requirement: string | null, onlyFor: string | null, ownSeatsOnly: boolean | null, reserves: Array<string> | null, response: Response | null, frozenBy: FrozenBy | null };

export type ResultQueryVariables = Exact<{
  id: string;
  applicant?: string | null | undefined;
  round: number;
}>;


export type ResultQuery = { counselling: { application: { allotment: { programme: string, pool: string, category: string, round: number, preference: number | null, dereserved: boolean, fromPool: string | null, fromCategory: string | null, extra: boolean } | null, explanation: { usedList: boolean, source: { reason: SourceReason } | null, satOut: { reason: Exclusion } | null, misses: Array<{ choice: number, programme: string, pool: string, category: string, reason: MissReason, rank: number | null, neededRank: number | null, ranksHidden: boolean, meritList: string | null, requirement: string | null, onlyFor: string | null, ownSeatsOnly: boolean | null, reserves: Array<string> | null, response: Response | null, frozenBy: FrozenBy | null }> } | null } | null } | null };

export type HistoryEntryFragment = { id: string, version: number, type: string, by: string, name: string | null, undone: boolean, recordedAt: string, reason: string | null, details: unknown, usedInRounds: Array<number>, warningDetails: Array<{ message: string, reason: Reason | null, values: unknown }>, choices: Array<{ programme: string, category: string | null }> | null };

export type HistoryQueryVariables = Exact<{
  id: string;
  applicant?: string | null | undefined;
}>;


export type HistoryQuery = { counselling: { application: { history: Array<{ id: string, version: number, type: string, by: string, name: string | null, undone: boolean, recordedAt: string, reason: string | null, details: unknown, usedInRounds: Array<number>, warningDetails: Array<{ message: string, reason: Reason | null, values: unknown }>, choices: Array<{ programme: string, category: string | null }> | null }> } | null } | null };

export type RulesFragment = { title: string | null, counting: Counting | null, inherited: Inherited, claims: Claims, declining: boolean, steps: Array<{ name: string, by: StepOfficer, per: StepScope, missed: Consequence }>, ladders: Array<{ fromRound: number | null, afterVacancy: boolean, from: { category: string | null, pool: string | null, meritList: string | null, programme: string | null, institute: string | null }, to: Array<{ pool: string | null, category: string | null }> }> | null };

export type RulesInForceQueryVariables = Exact<{
  id: string;
}>;


export type RulesInForceQuery = { counselling: { policy: { transfer: Transfer, counting: Counting, rulebook: string | null, rules: { title: string | null, counting: Counting | null, inherited: Inherited, claims: Claims, declining: boolean, steps: Array<{ name: string, by: StepOfficer, per: StepScope, missed: Consequence }>, ladders: Array<{ fromRound: number | null, afterVacancy: boolean, from: { category: string | null, pool: string | null, meritList: string | null, programme: string | null, institute: string | null }, to: Array<{ pool: string | null, category: string | null }> }> | null } | null }, rulebookChanges: Array<{ changedAt: string, round: number, reason: string, formerRulebook: string | null }> } | null };

export type SignInWaysQueryVariables = Exact<{ [key: string]: never; }>;


export type SignInWaysQuery = { hasIdentityProvider: boolean, hasSignInCodes: boolean };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const ListStandingFragmentDoc = new TypedDocumentString(`
    fragment ListStanding on Application {
  isListStale
  declinedProgrammes
}
    `, {"fragmentName":"ListStanding"}) as unknown as TypedDocumentString<ListStandingFragment, unknown>;
export const AllotmentFragmentDoc = new TypedDocumentString(`
    fragment Allotment on Allotment {
  programme
  pool
  category
  round
  preference
  dereserved
  fromPool
  fromCategory
  extra
}
    `, {"fragmentName":"Allotment"}) as unknown as TypedDocumentString<AllotmentFragment, unknown>;
export const ApplicationFragmentDoc = new TypedDocumentString(`
    fragment Application on Application {
  applicant
  name
  email
  mobile
  language
  version
  status
  category
  horizontal
  tags
  locked
  ...ListStanding
  response
  rejectedCategories
  rejectedTypes
  ranks {
    meritList
    rank
  }
  choices {
    programme
    category
  }
  seat {
    ...Allotment
  }
  situation {
    stage
    outlook
    isAtRisk
    awaitsResult
    mockRound
    seat {
      ...Allotment
    }
    loss {
      reason
      at
      by
      note
      steps
      claim
      seat {
        programme
        pool
        category
      }
    }
  }
  steps {
    name
    by
    per
    state
    messages {
      state
      recordedAt
      text
    }
  }
  agenda {
    round
    opensAt
    closesAt
    edits
    response
    responses
    sitsOut {
      reason
    }
    may {
      act
      allowed
      code
    }
    must {
      act
      step
      by
      otherwise
    }
  }
}
    fragment Allotment on Allotment {
  programme
  pool
  category
  round
  preference
  dereserved
  fromPool
  fromCategory
  extra
}
fragment ListStanding on Application {
  isListStale
  declinedProgrammes
}`, {"fragmentName":"Application"}) as unknown as TypedDocumentString<ApplicationFragment, unknown>;
export const InclusionFragmentDoc = new TypedDocumentString(`
    fragment Inclusion on Inclusion {
  record
  index
  path
}
    `, {"fragmentName":"Inclusion"}) as unknown as TypedDocumentString<InclusionFragment, unknown>;
export const HolderFragmentDoc = new TypedDocumentString(`
    fragment Holder on Admission {
  applicant
  name
  institute
  title
  seat {
    programme
    pool
    category
    extra
    dereserved
    fromPool
    fromCategory
  }
  rank
  meritList
  category
  horizontal
  reserves
  response
  steps {
    name
    state
  }
}
    `, {"fragmentName":"Holder"}) as unknown as TypedDocumentString<HolderFragment, unknown>;
export const StepCountFragmentDoc = new TypedDocumentString(`
    fragment StepCount on StepCount {
  name
  by
  missed
  due
  queried
  answered
  confirmed
}
    `, {"fragmentName":"StepCount"}) as unknown as TypedDocumentString<StepCountFragment, unknown>;
export const SeatFragmentDoc = new TypedDocumentString(`
    fragment Seat on Seat {
  programme
  pool
  category
}
    `, {"fragmentName":"Seat"}) as unknown as TypedDocumentString<SeatFragment, unknown>;
export const StepThreadFragmentDoc = new TypedDocumentString(`
    fragment StepThread on StepStatus {
  name
  by
  state
  messages {
    by
    recordedAt
    state
    text
  }
}
    `, {"fragmentName":"StepThread"}) as unknown as TypedDocumentString<StepThreadFragment, unknown>;
export const DossierFragmentDoc = new TypedDocumentString(`
    fragment Dossier on Application {
  name
  email
  mobile
  language
  situation {
    stage
    outlook
    isAtRisk
    awaitsResult
    loss {
      reason
      at
      note
      steps
      claim
      seat {
        ...Seat
      }
    }
  }
  steps {
    ...StepThread
  }
  history {
    type
    undone
    details
    recordedAt
  }
}
    fragment StepThread on StepStatus {
  name
  by
  state
  messages {
    by
    recordedAt
    state
    text
  }
}
fragment Seat on Seat {
  programme
  pool
  category
}`, {"fragmentName":"Dossier"}) as unknown as TypedDocumentString<DossierFragment, unknown>;
export const MessageFragmentDoc = new TypedDocumentString(`
    fragment Message on Message {
  id
  applicant
  name
  kind
  round
  channel
  state
  cause
  reply
  happenedAt
  triedAt
  dueAt
}
    `, {"fragmentName":"Message"}) as unknown as TypedDocumentString<MessageFragment, unknown>;
export const ReportingToEditFragmentDoc = new TypedDocumentString(`
    fragment ReportingToEdit on Reporting {
  place
  hours
  bring
}
    `, {"fragmentName":"ReportingToEdit"}) as unknown as TypedDocumentString<ReportingToEditFragment, unknown>;
export const StepTermsFragmentDoc = new TypedDocumentString(`
    fragment StepTerms on Step {
  name
  by
  per
  missed
}
    `, {"fragmentName":"StepTerms"}) as unknown as TypedDocumentString<StepTermsFragment, unknown>;
export const LaggardFragmentDoc = new TypedDocumentString(`
    fragment Laggard on Outstanding {
  applicant
  stepsDue
  seat {
    programme
  }
}
    `, {"fragmentName":"Laggard"}) as unknown as TypedDocumentString<LaggardFragment, unknown>;
export const StaffMemberFragmentDoc = new TypedDocumentString(`
    fragment StaffMember on StaffMember {
  id
  name
  role
  counselling
  institute
  addedBy
  addedAt
  linksUntil
  isYou
}
    `, {"fragmentName":"StaffMember"}) as unknown as TypedDocumentString<StaffMemberFragment, unknown>;
export const StaffLinkFragmentDoc = new TypedDocumentString(`
    fragment StaffLink on StaffLink {
  member {
    name
  }
  token
  expiresAt
}
    `, {"fragmentName":"StaffLink"}) as unknown as TypedDocumentString<StaffLinkFragment, unknown>;
export const RoundFragmentDoc = new TypedDocumentString(`
    fragment Round on Round {
  number
  ordinal
  kind
  state
  publish
  opensAt
  closesAt
  publishedAt
  failure
  waiting {
    for
    since
    detail
  }
  digest
  anonymousDigest
  summary {
    applicants
    seated
    forfeited
  }
  reopenings {
    reopenedAt
    reason
  }
  rules {
    edits
    freezeTop
    responses
    silence
    withdrawal
    who {
      holders
      meritList
      firstRank
      lastRank
      requires
    }
    steps {
      name
    }
  }
  annulments {
    publishedAt
  }
}
    `, {"fragmentName":"Round"}) as unknown as TypedDocumentString<RoundFragment, unknown>;
export const ProgrammeSeatsFragmentDoc = new TypedDocumentString(`
    fragment ProgrammeSeats on Programme {
  id
  institute
  title
  aliases
  pools {
    name
    categories {
      category
      seats
      requires
      onlyFor
      meritList
      tryOrder
      position
      reserves {
        type
        seats
      }
    }
  }
}
    `, {"fragmentName":"ProgrammeSeats"}) as unknown as TypedDocumentString<ProgrammeSeatsFragment, unknown>;
export const SeatStatusFragmentDoc = new TypedDocumentString(`
    fragment SeatStatus on SeatStatus {
  programme
  pool
  category
  seats
  filled
  lent
  inherited
  vacant
  openingRank
  closingRank
  lastRank
  ranksHidden
  reserves {
    type
    seats
    filled
    closingRank
  }
}
    `, {"fragmentName":"SeatStatus"}) as unknown as TypedDocumentString<SeatStatusFragment, unknown>;
export const MissFragmentDoc = new TypedDocumentString(`
    fragment Miss on Miss {
  choice
  programme
  pool
  category
  reason
  rank
  neededRank
  ranksHidden
  meritList
  requirement
  onlyFor
  ownSeatsOnly
  reserves
  response
  frozenBy
}
    `, {"fragmentName":"Miss"}) as unknown as TypedDocumentString<MissFragment, unknown>;
export const WarningFragmentDoc = new TypedDocumentString(`
    fragment Warning on Warning {
  message
  reason
  values
}
    `, {"fragmentName":"Warning"}) as unknown as TypedDocumentString<WarningFragment, unknown>;
export const HistoryEntryFragmentDoc = new TypedDocumentString(`
    fragment HistoryEntry on HistoryEntry {
  id
  version
  type
  by
  name
  undone
  recordedAt
  reason
  details
  warningDetails {
    ...Warning
  }
  usedInRounds
  choices {
    programme
    category
  }
}
    fragment Warning on Warning {
  message
  reason
  values
}`, {"fragmentName":"HistoryEntry"}) as unknown as TypedDocumentString<HistoryEntryFragment, unknown>;
export const RulesFragmentDoc = new TypedDocumentString(`
    fragment Rules on Rules {
  title
  counting
  inherited
  claims
  declining
  steps {
    name
    by
    per
    missed
  }
  ladders {
    from {
      category
      pool
      meritList
      programme
      institute
    }
    to {
      pool
      category
    }
    fromRound
    afterVacancy
  }
}
    `, {"fragmentName":"Rules"}) as unknown as TypedDocumentString<RulesFragment, unknown>;
export const DeclineSeatDocument = new TypedDocumentString(`
    mutation DeclineSeat($input: WithdrawInput!) {
  declineSeat(input: $input) {
    warningDetails {
      ...Warning
    }
  }
}
    fragment Warning on Warning {
  message
  reason
  values
}`) as unknown as TypedDocumentString<DeclineSeatMutation, DeclineSeatMutationVariables>;
export const AnswerQueryDocument = new TypedDocumentString(`
    mutation AnswerQuery($input: AnswerQueryInput!) {
  answerQuery(input: $input) {
    warningDetails {
      ...Warning
    }
  }
}
    fragment Warning on Warning {
  message
  reason
  values
}`) as unknown as TypedDocumentString<AnswerQueryMutation, AnswerQueryMutationVariables>;
export const ApplicationDocument = new TypedDocumentString(`
    query Application($id: ID!, $applicant: ID) {
  counselling(id: $id) {
    application(applicant: $applicant) {
      ...Application
    }
  }
}
    fragment Allotment on Allotment {
  programme
  pool
  category
  round
  preference
  dereserved
  fromPool
  fromCategory
  extra
}
fragment Application on Application {
  applicant
  name
  email
  mobile
  language
  version
  status
  category
  horizontal
  tags
  locked
  ...ListStanding
  response
  rejectedCategories
  rejectedTypes
  ranks {
    meritList
    rank
  }
  choices {
    programme
    category
  }
  seat {
    ...Allotment
  }
  situation {
    stage
    outlook
    isAtRisk
    awaitsResult
    mockRound
    seat {
      ...Allotment
    }
    loss {
      reason
      at
      by
      note
      steps
      claim
      seat {
        programme
        pool
        category
      }
    }
  }
  steps {
    name
    by
    per
    state
    messages {
      state
      recordedAt
      text
    }
  }
  agenda {
    round
    opensAt
    closesAt
    edits
    response
    responses
    sitsOut {
      reason
    }
    may {
      act
      allowed
      code
    }
    must {
      act
      step
      by
      otherwise
    }
  }
}
fragment ListStanding on Application {
  isListStale
  declinedProgrammes
}`) as unknown as TypedDocumentString<ApplicationQuery, ApplicationQueryVariables>;
export const DiscloseCategoryDocument = new TypedDocumentString(`
    mutation DiscloseCategory($input: DiscloseCategoryInput!) {
  discloseCategory(input: $input) {
    warningDetails {
      ...Warning
    }
  }
}
    fragment Warning on Warning {
  message
  reason
  values
}`) as unknown as TypedDocumentString<DiscloseCategoryMutation, DiscloseCategoryMutationVariables>;
export const RespondDocument = new TypedDocumentString(`
    mutation Respond($input: RespondToAllotmentInput!) {
  respondToAllotment(input: $input) {
    signed
  }
}
    `) as unknown as TypedDocumentString<RespondMutation, RespondMutationVariables>;
export const WithdrawDocument = new TypedDocumentString(`
    mutation Withdraw($input: WithdrawInput!) {
  withdraw(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<WithdrawMutation, WithdrawMutationVariables>;
export const SubmitChoicesDocument = new TypedDocumentString(`
    mutation SubmitChoices($input: SubmitChoicesInput!) {
  submitChoices(input: $input) {
    version
    signed
    warningDetails {
      ...Warning
    }
  }
}
    fragment Warning on Warning {
  message
  reason
  values
}`) as unknown as TypedDocumentString<SubmitChoicesMutation, SubmitChoicesMutationVariables>;
export const SetLanguageDocument = new TypedDocumentString(`
    mutation SetLanguage($input: SetLanguageInput!) {
  setLanguage(input: $input)
}
    `) as unknown as TypedDocumentString<SetLanguageMutation, SetLanguageMutationVariables>;
export const ProofDocument = new TypedDocumentString(`
    query Proof($id: ID!, $round: Int!, $before: Int!) {
  isSigning
  counselling(id: $id) {
    statements
    round(number: $round) {
      statement
    }
    application {
      letter
      history {
        signed
      }
      inclusion(round: $round) {
        ...Inclusion
        closingRanks {
          record
          index
          path
        }
      }
      earlier: inclusion(round: $before) {
        ...Inclusion
      }
    }
  }
}
    fragment Inclusion on Inclusion {
  record
  index
  path
}`) as unknown as TypedDocumentString<ProofQuery, ProofQueryVariables>;
export const SignedReceiptsDocument = new TypedDocumentString(`
    query SignedReceipts($id: ID!) {
  counselling(id: $id) {
    application {
      history {
        version
        signed
      }
    }
  }
}
    `) as unknown as TypedDocumentString<SignedReceiptsQuery, SignedReceiptsQueryVariables>;
export const SignedLetterDocument = new TypedDocumentString(`
    query SignedLetter($id: ID!) {
  counselling(id: $id) {
    application {
      letter
    }
  }
}
    `) as unknown as TypedDocumentString<SignedLetterQuery, SignedLetterQueryVariables>;
export const WhereToReportDocument = new TypedDocumentString(`
    query WhereToReport($id: ID!, $institute: String) {
  counselling(id: $id) {
    reporting(institute: $institute) {
      place
      hours
      bring
    }
  }
}
    `) as unknown as TypedDocumentString<WhereToReportQuery, WhereToReportQueryVariables>;
export const DeskHoldersDocument = new TypedDocumentString(`
    query DeskHolders($id: ID!, $institute: String, $programme: ID, $search: String, $step: String, $states: [StepState!], $after: String) {
  counselling(id: $id) {
    admissions(
      institute: $institute
      programme: $programme
      search: $search
      step: $step
      states: $states
      first: 50
      after: $after
    ) {
      total
      steps {
        ...StepCount
      }
      nodes {
        ...Holder
        email
        mobile
        steps {
          ...StepThread
        }
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    fragment StepThread on StepStatus {
  name
  by
  state
  messages {
    by
    recordedAt
    state
    text
  }
}
fragment Holder on Admission {
  applicant
  name
  institute
  title
  seat {
    programme
    pool
    category
    extra
    dereserved
    fromPool
    fromCategory
  }
  rank
  meritList
  category
  horizontal
  reserves
  response
  steps {
    name
    state
  }
}
fragment StepCount on StepCount {
  name
  by
  missed
  due
  queried
  answered
  confirmed
}`) as unknown as TypedDocumentString<DeskHoldersQuery, DeskHoldersQueryVariables>;
export const DeskHolderNamesDocument = new TypedDocumentString(`
    query DeskHolderNames($id: ID!, $institute: String, $programme: ID, $search: String, $step: String, $states: [StepState!], $after: String) {
  counselling(id: $id) {
    admissions(
      institute: $institute
      programme: $programme
      search: $search
      step: $step
      states: $states
      first: 1000
      after: $after
    ) {
      nodes {
        applicant
        name
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    `) as unknown as TypedDocumentString<DeskHolderNamesQuery, DeskHolderNamesQueryVariables>;
export const DeskStepsDocument = new TypedDocumentString(`
    query DeskSteps($id: ID!) {
  counselling(id: $id) {
    admissions(first: 1) {
      total
      steps {
        name
        by
      }
    }
  }
}
    `) as unknown as TypedDocumentString<DeskStepsQuery, DeskStepsQueryVariables>;
export const DeskConfirmStepDocument = new TypedDocumentString(`
    mutation DeskConfirmStep($input: ConfirmStepInput!) {
  confirmStep(input: $input) {
    confirmed
    unchanged
  }
}
    `) as unknown as TypedDocumentString<DeskConfirmStepMutation, DeskConfirmStepMutationVariables>;
export const DeskUndoStepDocument = new TypedDocumentString(`
    mutation DeskUndoStep($input: UndoStepInput!) {
  undoStep(input: $input) {
    confirmed
    unchanged
  }
}
    `) as unknown as TypedDocumentString<DeskUndoStepMutation, DeskUndoStepMutationVariables>;
export const DeskQueryStepDocument = new TypedDocumentString(`
    mutation DeskQueryStep($input: QueryStepInput!) {
  queryStep(input: $input) {
    version
  }
}
    `) as unknown as TypedDocumentString<DeskQueryStepMutation, DeskQueryStepMutationVariables>;
export const ApplicantsDocument = new TypedDocumentString(`
    query Applicants($id: ID!, $search: String, $stage: Stage, $category: String, $institute: String, $after: String) {
  counselling(id: $id) {
    applicants(
      search: $search
      stage: $stage
      category: $category
      institute: $institute
      first: 25
      after: $after
    ) {
      nodes {
        id
        name
        email
        mobile
        stage
        category
        horizontal
        ranks {
          meritList
          rank
        }
        choices
        seat {
          programme
          pool
          category
        }
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ApplicantsQuery, ApplicantsQueryVariables>;
export const OutstandingDocument = new TypedDocumentString(`
    query Outstanding($id: ID!, $of: Matter!, $step: String, $first: Int!, $after: String) {
  counselling(id: $id) {
    outstanding(of: $of, step: $step, first: $first, after: $after) {
      nodes {
        applicant
        name
        stepsDue
        stepsAnswered
        seat {
          programme
          pool
          category
        }
        disclosed {
          category
          horizontal
        }
        onRoll {
          category
          horizontal
        }
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    `) as unknown as TypedDocumentString<OutstandingQuery, OutstandingQueryVariables>;
export const DossierDocument = new TypedDocumentString(`
    query Dossier($id: ID!, $applicant: ID!) {
  counselling(id: $id) {
    application(applicant: $applicant) {
      ...Dossier
    }
  }
}
    fragment StepThread on StepStatus {
  name
  by
  state
  messages {
    by
    recordedAt
    state
    text
  }
}
fragment Dossier on Application {
  name
  email
  mobile
  language
  situation {
    stage
    outlook
    isAtRisk
    awaitsResult
    loss {
      reason
      at
      note
      steps
      claim
      seat {
        ...Seat
      }
    }
  }
  steps {
    ...StepThread
  }
  history {
    type
    undone
    details
    recordedAt
  }
}
fragment Seat on Seat {
  programme
  pool
  category
}`) as unknown as TypedDocumentString<DossierQuery, DossierQueryVariables>;
export const CorrectPersonDocument = new TypedDocumentString(`
    mutation CorrectPerson($input: CorrectPersonInput!) {
  correctPerson(input: $input)
}
    `) as unknown as TypedDocumentString<CorrectPersonMutation, CorrectPersonMutationVariables>;
export const CorrectDisclosureDocument = new TypedDocumentString(`
    mutation CorrectDisclosure($input: CorrectDisclosureInput!) {
  correctDisclosure(input: $input) {
    warnings
  }
}
    `) as unknown as TypedDocumentString<CorrectDisclosureMutation, CorrectDisclosureMutationVariables>;
export const RevokeGrantDocument = new TypedDocumentString(`
    mutation RevokeGrant($input: ApplicantInput!) {
  revokeGrant(input: $input) {
    warnings
  }
}
    `) as unknown as TypedDocumentString<RevokeGrantMutation, RevokeGrantMutationVariables>;
export const RespondForDocument = new TypedDocumentString(`
    mutation RespondFor($input: RespondToAllotmentInput!) {
  respondToAllotment(input: $input) {
    warningDetails {
      ...Warning
    }
  }
}
    fragment Warning on Warning {
  message
  reason
  values
}`) as unknown as TypedDocumentString<RespondForMutation, RespondForMutationVariables>;
export const NamesDocument = new TypedDocumentString(`
    query Names($id: ID!, $applicants: [ID!]!) {
  counselling(id: $id) {
    names(applicants: $applicants)
  }
}
    `) as unknown as TypedDocumentString<NamesQuery, NamesQueryVariables>;
export const ApplicantLinksDocument = new TypedDocumentString(`
    mutation ApplicantLinks($input: IssueSignInTokensInput!) {
  issueSignInTokens(input: $input) {
    expiresAt
    nodes {
      applicant
      name
      email
      mobile
      token
    }
    pageInfo {
      endCursor
      hasNextPage
    }
  }
}
    `) as unknown as TypedDocumentString<ApplicantLinksMutation, ApplicantLinksMutationVariables>;
export const RevokeApplicantLinksDocument = new TypedDocumentString(`
    mutation RevokeApplicantLinks($input: RevokeSignInTokensInput!) {
  revokeSignInTokens(input: $input)
}
    `) as unknown as TypedDocumentString<RevokeApplicantLinksMutation, RevokeApplicantLinksMutationVariables>;
export const AdmissionListDocument = new TypedDocumentString(`
    query AdmissionList($id: ID!, $institute: String, $programme: ID, $first: Int!, $after: String) {
  now
  counselling(id: $id) {
    admissions(
      institute: $institute
      programme: $programme
      first: $first
      after: $after
    ) {
      total
      nodes {
        ...Holder
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    fragment Holder on Admission {
  applicant
  name
  institute
  title
  seat {
    programme
    pool
    category
    extra
    dereserved
    fromPool
    fromCategory
  }
  rank
  meritList
  category
  horizontal
  reserves
  response
  steps {
    name
    state
  }
}`) as unknown as TypedDocumentString<AdmissionListQuery, AdmissionListQueryVariables>;
export const NextInLineDocument = new TypedDocumentString(`
    query NextInLine($id: ID!, $programme: ID!, $first: Int!) {
  counselling(id: $id) {
    nextInLine(programme: $programme, first: $first) {
      programme
      pool
      category
      reserve
      free
      waiting {
        applicant
        name
        rank
        choice
        holds {
          programme
          pool
          category
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<NextInLineQuery, NextInLineQueryVariables>;
export const MessagingDocument = new TypedDocumentString(`
    query Messaging($id: ID!) {
  counselling(id: $id) {
    profile {
      listed
    }
    messaging {
      channels
      failing
      faults
      isRunning
      lastSeenAt
      isDemo
      withoutContact
      counts {
        kind
        state
        count
      }
    }
  }
}
    `) as unknown as TypedDocumentString<MessagingQuery, MessagingQueryVariables>;
export const MessagesDocument = new TypedDocumentString(`
    query Messages($id: ID!, $applicant: ID, $state: MessageState, $kind: MessageKind, $after: String) {
  counselling(id: $id) {
    messages(
      applicant: $applicant
      state: $state
      kind: $kind
      first: 25
      after: $after
    ) {
      nodes {
        ...Message
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    fragment Message on Message {
  id
  applicant
  name
  kind
  round
  channel
  state
  cause
  reply
  happenedAt
  triedAt
  dueAt
}`) as unknown as TypedDocumentString<MessagesQuery, MessagesQueryVariables>;
export const RetryMessagesDocument = new TypedDocumentString(`
    mutation RetryMessages($input: RetryMessagesInput!) {
  retryMessages(input: $input)
}
    `) as unknown as TypedDocumentString<RetryMessagesMutation, RetryMessagesMutationVariables>;
export const ImportProgressDocument = new TypedDocumentString(`
    query ImportProgress($id: ID!) {
  counselling(id: $id) {
    importProgress {
      stage
      done
    }
  }
}
    `) as unknown as TypedDocumentString<ImportProgressQuery, ImportProgressQueryVariables>;
export const ReviewDocument = new TypedDocumentString(`
    query Review($id: ID!, $round: Int!) {
  counselling(id: $id) {
    forfeits(round: $round)
    review(round: $round) {
      groups {
        by
        name
        applicants
        seatedBefore
        seatedAfter
        gain
        lose
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ReviewQuery, ReviewQueryVariables>;
export const DoubtsDocument = new TypedDocumentString(`
    query Doubts($id: ID!, $round: Int!) {
  counselling(id: $id) {
    review(round: $round) {
      doubts {
        kind
        name
        seats
      }
    }
  }
}
    `) as unknown as TypedDocumentString<DoubtsQuery, DoubtsQueryVariables>;
export const MovesDocument = new TypedDocumentString(`
    query Moves($id: ID!, $round: Int!, $after: String) {
  counselling(id: $id) {
    review(round: $round) {
      moves(first: 25, after: $after) {
        nodes {
          applicant
          change
          before {
            ...Seat
          }
          after {
            ...Seat
          }
        }
        pageInfo {
          endCursor
          hasNextPage
        }
      }
    }
  }
}
    fragment Seat on Seat {
  programme
  pool
  category
}`) as unknown as TypedDocumentString<MovesQuery, MovesQueryVariables>;
export const OverridesDocument = new TypedDocumentString(`
    query Overrides($id: ID!, $round: Int!, $after: String) {
  counselling(id: $id) {
    review(round: $round) {
      overrides(first: 25, after: $after) {
        nodes {
          holder
          passedOver
          overrode
          seat {
            ...Seat
          }
        }
        pageInfo {
          endCursor
          hasNextPage
        }
      }
    }
  }
}
    fragment Seat on Seat {
  programme
  pool
  category
}`) as unknown as TypedDocumentString<OverridesQuery, OverridesQueryVariables>;
export const AllotmentsDocument = new TypedDocumentString(`
    query Allotments($id: ID!, $round: Int!, $after: String) {
  counselling(id: $id) {
    allotments(round: $round, first: 1000, after: $after) {
      nodes {
        applicant
        programme
        pool
        category
        dereserved
        preference
        fromPool
        fromCategory
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    `) as unknown as TypedDocumentString<AllotmentsQuery, AllotmentsQueryVariables>;
export const OperatorActsDocument = new TypedDocumentString(`
    query OperatorActs($id: ID!, $after: String) {
  counselling(id: $id) {
    operatorActs(first: 1000, after: $after) {
      nodes {
        id
        type
        operator
        applicant
        reason
        recordedAt
        details
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    `) as unknown as TypedDocumentString<OperatorActsQuery, OperatorActsQueryVariables>;
export const CreateCounsellingDocument = new TypedDocumentString(`
    mutation CreateCounselling($input: CreateCounsellingInput!) {
  createCounselling(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateCounsellingMutation, CreateCounsellingMutationVariables>;
export const ChangePolicyDocument = new TypedDocumentString(`
    mutation ChangePolicy($input: ChangePolicyInput!) {
  changePolicy(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<ChangePolicyMutation, ChangePolicyMutationVariables>;
export const ScheduleRoundDocument = new TypedDocumentString(`
    mutation ScheduleRound($input: ScheduleRoundInput!) {
  scheduleRound(input: $input) {
    number
  }
}
    `) as unknown as TypedDocumentString<ScheduleRoundMutation, ScheduleRoundMutationVariables>;
export const RescheduleRoundDocument = new TypedDocumentString(`
    mutation RescheduleRound($input: RescheduleRoundInput!) {
  rescheduleRound(input: $input) {
    number
  }
}
    `) as unknown as TypedDocumentString<RescheduleRoundMutation, RescheduleRoundMutationVariables>;
export const CancelRoundDocument = new TypedDocumentString(`
    mutation CancelRound($input: RoundInput!) {
  cancelRound(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CancelRoundMutation, CancelRoundMutationVariables>;
export const CloseRoundDocument = new TypedDocumentString(`
    mutation CloseRound($input: RoundInput!) {
  closeRound(input: $input) {
    number
  }
}
    `) as unknown as TypedDocumentString<CloseRoundMutation, CloseRoundMutationVariables>;
export const PublishRoundDocument = new TypedDocumentString(`
    mutation PublishRound($input: RoundInput!) {
  publishRound(input: $input) {
    number
  }
}
    `) as unknown as TypedDocumentString<PublishRoundMutation, PublishRoundMutationVariables>;
export const RetryRoundDocument = new TypedDocumentString(`
    mutation RetryRound($input: RoundInput!) {
  retryRound(input: $input) {
    number
  }
}
    `) as unknown as TypedDocumentString<RetryRoundMutation, RetryRoundMutationVariables>;
export const ReopenRoundDocument = new TypedDocumentString(`
    mutation ReopenRound($input: ReopenRoundInput!) {
  reopenRound(input: $input) {
    number
  }
}
    `) as unknown as TypedDocumentString<ReopenRoundMutation, ReopenRoundMutationVariables>;
export const RejectClaimDocument = new TypedDocumentString(`
    mutation RejectClaim($input: ClaimInput!) {
  rejectClaim(input: $input) {
    warnings
  }
}
    `) as unknown as TypedDocumentString<RejectClaimMutation, RejectClaimMutationVariables>;
export const RestoreClaimDocument = new TypedDocumentString(`
    mutation RestoreClaim($input: ClaimInput!) {
  restoreClaim(input: $input) {
    warnings
  }
}
    `) as unknown as TypedDocumentString<RestoreClaimMutation, RestoreClaimMutationVariables>;
export const CancelSeatDocument = new TypedDocumentString(`
    mutation CancelSeat($input: ApplicantInput!) {
  cancelSeat(input: $input) {
    warnings
  }
}
    `) as unknown as TypedDocumentString<CancelSeatMutation, CancelSeatMutationVariables>;
export const ReinstateDocument = new TypedDocumentString(`
    mutation Reinstate($input: ApplicantInput!) {
  reinstate(input: $input) {
    warnings
  }
}
    `) as unknown as TypedDocumentString<ReinstateMutation, ReinstateMutationVariables>;
export const GrantSeatDocument = new TypedDocumentString(`
    mutation GrantSeat($input: GrantSeatInput!) {
  grantSeat(input: $input) {
    warnings
  }
}
    `) as unknown as TypedDocumentString<GrantSeatMutation, GrantSeatMutationVariables>;
export const IsSigningDocument = new TypedDocumentString(`
    query IsSigning {
  isSigning
}
    `) as unknown as TypedDocumentString<IsSigningQuery, IsSigningQueryVariables>;
export const OwnProfileDocument = new TypedDocumentString(`
    query OwnProfile($id: ID!) {
  counselling(id: $id) {
    institutes
    profile {
      listed
      authority
      logo
      helpline
      instructions
    }
  }
}
    `) as unknown as TypedDocumentString<OwnProfileQuery, OwnProfileQueryVariables>;
export const OwnReportingDocument = new TypedDocumentString(`
    query OwnReporting($id: ID!, $institute: String) {
  counselling(id: $id) {
    common: reporting {
      ...ReportingToEdit
    }
    reporting(institute: $institute) {
      ...ReportingToEdit
    }
  }
}
    fragment ReportingToEdit on Reporting {
  place
  hours
  bring
}`) as unknown as TypedDocumentString<OwnReportingQuery, OwnReportingQueryVariables>;
export const ChangeProfileDocument = new TypedDocumentString(`
    mutation ChangeProfile($input: ChangeProfileInput!) {
  changeProfile(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<ChangeProfileMutation, ChangeProfileMutationVariables>;
export const ChangeReportingDocument = new TypedDocumentString(`
    mutation ChangeReporting($input: ChangeReportingInput!) {
  changeReporting(input: $input) {
    place
  }
}
    `) as unknown as TypedDocumentString<ChangeReportingMutation, ChangeReportingMutationVariables>;
export const TermsDocument = new TypedDocumentString(`
    query Terms($id: ID!) {
  counselling(id: $id) {
    policy {
      rules {
        steps {
          ...StepTerms
        }
      }
    }
    rounds {
      state
      rules {
        silence
        steps {
          ...StepTerms
        }
      }
    }
  }
}
    fragment StepTerms on Step {
  name
  by
  per
  missed
}`) as unknown as TypedDocumentString<TermsQuery, TermsQueryVariables>;
export const LaggardsDocument = new TypedDocumentString(`
    query Laggards($id: ID!, $of: Matter!, $after: String) {
  counselling(id: $id) {
    outstanding(of: $of, first: 1000, after: $after) {
      nodes {
        ...Laggard
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    fragment Laggard on Outstanding {
  applicant
  stepsDue
  seat {
    programme
  }
}`) as unknown as TypedDocumentString<LaggardsQuery, LaggardsQueryVariables>;
export const AnnulmentPreviewDocument = new TypedDocumentString(`
    query AnnulmentPreview($id: ID!, $round: Int!, $keep: [Kept!]) {
  annulmentPreview(counselling: $id, round: $round, keep: $keep) {
    count
    obstacle
  }
}
    `) as unknown as TypedDocumentString<AnnulmentPreviewQuery, AnnulmentPreviewQueryVariables>;
export const AffectedDocument = new TypedDocumentString(`
    query Affected($id: ID!, $round: Int!, $keep: [Kept!], $after: String) {
  annulmentPreview(counselling: $id, round: $round, keep: $keep) {
    affected(first: 25, after: $after) {
      nodes {
        applicant
        changes
        statusAfter
        seatNow {
          programme
          pool
          category
        }
        seatAfter {
          programme
          pool
          category
        }
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    `) as unknown as TypedDocumentString<AffectedQuery, AffectedQueryVariables>;
export const AnnulRoundDocument = new TypedDocumentString(`
    mutation AnnulRound($input: ReopenRoundInput!, $keep: [Kept!]) {
  annulRound(input: $input, keep: $keep) {
    number
  }
}
    `) as unknown as TypedDocumentString<AnnulRoundMutation, AnnulRoundMutationVariables>;
export const ReadinessDocument = new TypedDocumentString(`
    query Readiness($id: ID!) {
  counselling(id: $id) {
    programmes(first: 1) {
      nodes {
        id
      }
    }
    participation {
      enrolled
      listed
      listedLately
      respondedLately
      withdrewLately
    }
  }
}
    `) as unknown as TypedDocumentString<ReadinessQuery, ReadinessQueryVariables>;
export const ShippedRulebooksDocument = new TypedDocumentString(`
    query ShippedRulebooks {
  rulebooks {
    name
    rulebook
    rules {
      title
    }
  }
}
    `) as unknown as TypedDocumentString<ShippedRulebooksQuery, ShippedRulebooksQueryVariables>;
export const CheckRulebookDocument = new TypedDocumentString(`
    query CheckRulebook($id: ID!, $rulebook: String!) {
  checkRulebook(counselling: $id, rulebook: $rulebook) {
    warnings
    rules {
      ...Rules
    }
  }
}
    fragment Rules on Rules {
  title
  counting
  inherited
  claims
  declining
  steps {
    name
    by
    per
    missed
  }
  ladders {
    from {
      category
      pool
      meritList
      programme
      institute
    }
    to {
      pool
      category
    }
    fromRound
    afterVacancy
  }
}`) as unknown as TypedDocumentString<CheckRulebookQuery, CheckRulebookQueryVariables>;
export const SetUpDocument = new TypedDocumentString(`
    query SetUp($id: ID!) {
  hasIdentityProvider
  hasSignInCodes
  staff(counselling: $id) {
    role
    institute
    linksUntil
  }
  counselling(id: $id) {
    institutes
    profile {
      listed
      authority
      helpline
    }
    reporting {
      place
    }
    policy {
      rules {
        steps {
          by
        }
      }
    }
    participation {
      enrolled
      listed
    }
    applicants(first: 100) {
      nodes {
        ranks {
          rank
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<SetUpQuery, SetUpQueryVariables>;
export const UnreachableDocument = new TypedDocumentString(`
    query Unreachable($id: ID!) {
  counselling(id: $id) {
    messaging {
      withoutContact
    }
  }
}
    `) as unknown as TypedDocumentString<UnreachableQuery, UnreachableQueryVariables>;
export const StaffDocument = new TypedDocumentString(`
    query Staff($counselling: ID) {
  staff(counselling: $counselling) {
    ...StaffMember
  }
}
    fragment StaffMember on StaffMember {
  id
  name
  role
  counselling
  institute
  addedBy
  addedAt
  linksUntil
  isYou
}`) as unknown as TypedDocumentString<StaffQuery, StaffQueryVariables>;
export const AddStaffDocument = new TypedDocumentString(`
    mutation AddStaff($input: AddStaffInput!) {
  addStaff(input: $input) {
    ...StaffLink
  }
}
    fragment StaffLink on StaffLink {
  member {
    name
  }
  token
  expiresAt
}`) as unknown as TypedDocumentString<AddStaffMutation, AddStaffMutationVariables>;
export const IssueStaffLinkDocument = new TypedDocumentString(`
    mutation IssueStaffLink($input: IssueStaffLinkInput!) {
  issueStaffLink(input: $input) {
    ...StaffLink
  }
}
    fragment StaffLink on StaffLink {
  member {
    name
  }
  token
  expiresAt
}`) as unknown as TypedDocumentString<IssueStaffLinkMutation, IssueStaffLinkMutationVariables>;
export const RevokeStaffLinksDocument = new TypedDocumentString(`
    mutation RevokeStaffLinks($input: StaffInput!) {
  revokeStaffLinks(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<RevokeStaffLinksMutation, RevokeStaffLinksMutationVariables>;
export const RemoveStaffDocument = new TypedDocumentString(`
    mutation RemoveStaff($input: StaffInput!) {
  removeStaff(input: $input)
}
    `) as unknown as TypedDocumentString<RemoveStaffMutation, RemoveStaffMutationVariables>;
export const ReleaseUnconfirmedDocument = new TypedDocumentString(`
    mutation ReleaseUnconfirmed($input: ReleaseUnconfirmedInput!) {
  releaseUnconfirmed(input: $input) {
    forfeited
    declined
  }
}
    `) as unknown as TypedDocumentString<ReleaseUnconfirmedMutation, ReleaseUnconfirmedMutationVariables>;
export const LetterStandingDocument = new TypedDocumentString(`
    query LetterStanding($letter: String!) {
  now
  letterStanding(letter: $letter)
}
    `) as unknown as TypedDocumentString<LetterStandingQuery, LetterStandingQueryVariables>;
export const WelcomeDocument = new TypedDocumentString(`
    query Welcome {
  counsellings {
    id
    title
    profile {
      listed
      authority
      logo
    }
    rounds {
      ordinal
      kind
      state
    }
  }
}
    `) as unknown as TypedDocumentString<WelcomeQuery, WelcomeQueryVariables>;
export const CounsellingDocument = new TypedDocumentString(`
    query Counselling($id: ID!) {
  now
  counselling(id: $id) {
    id
    title
    categories
    horizontalTypes
    profile {
      listed
      authority
      logo
      helpline
      instructions
    }
    policy {
      silence
      editsBetweenRounds
      tieSeed
      hideRanksBelow
    }
    rounds {
      ...Round
    }
  }
}
    fragment Round on Round {
  number
  ordinal
  kind
  state
  publish
  opensAt
  closesAt
  publishedAt
  failure
  waiting {
    for
    since
    detail
  }
  digest
  anonymousDigest
  summary {
    applicants
    seated
    forfeited
  }
  reopenings {
    reopenedAt
    reason
  }
  rules {
    edits
    freezeTop
    responses
    silence
    withdrawal
    who {
      holders
      meritList
      firstRank
      lastRank
      requires
    }
    steps {
      name
    }
  }
  annulments {
    publishedAt
  }
}`) as unknown as TypedDocumentString<CounsellingQuery, CounsellingQueryVariables>;
export const ProgrammesDocument = new TypedDocumentString(`
    query Programmes($id: ID!, $after: String) {
  counselling(id: $id) {
    programmes(first: 1000, after: $after) {
      nodes {
        id
        institute
        title
        aliases
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ProgrammesQuery, ProgrammesQueryVariables>;
export const SeatMatrixDocument = new TypedDocumentString(`
    query SeatMatrix($id: ID!, $search: String, $first: Int!, $after: String) {
  counselling(id: $id) {
    programmes(search: $search, first: $first, after: $after) {
      nodes {
        ...ProgrammeSeats
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    fragment ProgrammeSeats on Programme {
  id
  institute
  title
  aliases
  pools {
    name
    categories {
      category
      seats
      requires
      onlyFor
      meritList
      tryOrder
      position
      reserves {
        type
        seats
      }
    }
  }
}`) as unknown as TypedDocumentString<SeatMatrixQuery, SeatMatrixQueryVariables>;
export const SeatStatusesDocument = new TypedDocumentString(`
    query SeatStatuses($id: ID!, $round: Int!, $programme: ID, $after: String) {
  counselling(id: $id) {
    seatStatus(round: $round, programme: $programme, first: 1000, after: $after) {
      nodes {
        ...SeatStatus
      }
      pageInfo {
        endCursor
        hasNextPage
      }
    }
  }
}
    fragment SeatStatus on SeatStatus {
  programme
  pool
  category
  seats
  filled
  lent
  inherited
  vacant
  openingRank
  closingRank
  lastRank
  ranksHidden
  reserves {
    type
    seats
    filled
    closingRank
  }
}`) as unknown as TypedDocumentString<SeatStatusesQuery, SeatStatusesQueryVariables>;
export const RowLayoutsDocument = new TypedDocumentString(`
    query RowLayouts($id: ID!) {
  counselling(id: $id) {
    rowLayouts {
      programmes
      rows {
        pool
        categories
        requires
        onlyFor
        meritList
      }
    }
  }
}
    `) as unknown as TypedDocumentString<RowLayoutsQuery, RowLayoutsQueryVariables>;
export const ResultDocument = new TypedDocumentString(`
    query Result($id: ID!, $applicant: ID, $round: Int!) {
  counselling(id: $id) {
    application(applicant: $applicant) {
      allotment(round: $round) {
        ...Allotment
      }
      explanation(round: $round) {
        source {
          reason
        }
        satOut {
          reason
        }
        usedList
        misses {
          ...Miss
        }
      }
    }
  }
}
    fragment Allotment on Allotment {
  programme
  pool
  category
  round
  preference
  dereserved
  fromPool
  fromCategory
  extra
}
fragment Miss on Miss {
  choice
  programme
  pool
  category
  reason
  rank
  neededRank
  ranksHidden
  meritList
  requirement
  onlyFor
  ownSeatsOnly
  reserves
  response
  frozenBy
}`) as unknown as TypedDocumentString<ResultQuery, ResultQueryVariables>;
export const HistoryDocument = new TypedDocumentString(`
    query History($id: ID!, $applicant: ID) {
  counselling(id: $id) {
    application(applicant: $applicant) {
      history {
        ...HistoryEntry
      }
    }
  }
}
    fragment Warning on Warning {
  message
  reason
  values
}
fragment HistoryEntry on HistoryEntry {
  id
  version
  type
  by
  name
  undone
  recordedAt
  reason
  details
  warningDetails {
    ...Warning
  }
  usedInRounds
  choices {
    programme
    category
  }
}`) as unknown as TypedDocumentString<HistoryQuery, HistoryQueryVariables>;
export const RulesInForceDocument = new TypedDocumentString(`
    query RulesInForce($id: ID!) {
  counselling(id: $id) {
    policy {
      transfer
      counting
      rulebook
      rules {
        ...Rules
      }
    }
    rulebookChanges {
      changedAt
      round
      reason
      formerRulebook
    }
  }
}
    fragment Rules on Rules {
  title
  counting
  inherited
  claims
  declining
  steps {
    name
    by
    per
    missed
  }
  ladders {
    from {
      category
      pool
      meritList
      programme
      institute
    }
    to {
      pool
      category
    }
    fromRound
    afterVacancy
  }
}`) as unknown as TypedDocumentString<RulesInForceQuery, RulesInForceQueryVariables>;
export const SignInWaysDocument = new TypedDocumentString(`
    query SignInWays {
  hasIdentityProvider
  hasSignInCodes
}
    `) as unknown as TypedDocumentString<SignInWaysQuery, SignInWaysQueryVariables>;
