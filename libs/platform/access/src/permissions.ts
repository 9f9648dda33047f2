import { type Command, type Refusal, refuse } from '@avantan/counselling';
import type { Principal, Role } from './principal';

const EVERYONE = 'everyone';
const OPERATORS = ['operator'] as const;
const OWN = ['applicant', 'operator'] as const;
const SERVICES = ['service', 'operator'] as const;
// An institute reaches its own holders alone, and a service only the step that its token names.
const OFFICERS = ['institute', 'service', 'operator'] as const;
const STAFF = ['institute', 'operator'] as const;
const OWN_AND_INSTITUTE = ['applicant', 'institute', 'operator'] as const;

type Row = readonly [who: typeof EVERYONE | readonly Role[], ...fieldsAndRoutes: string[]];

/**
 * Who may do each thing, and the fields and routes that do it. What is in no row is served to nobody. `Type.*` is
 * every field of a type.
 */
export const PERMISSIONS = {
  createCounselling: [OPERATORS, 'Mutation.createCounselling'],
  changePolicy: [OPERATORS, 'Mutation.changePolicy', 'Query.checkRulebook'],
  scheduleRound: [OPERATORS, 'Mutation.scheduleRound'],
  rescheduleRound: [OPERATORS, 'Mutation.rescheduleRound'],
  cancelRound: [OPERATORS, 'Mutation.cancelRound'],
  closeRound: [OPERATORS, 'Mutation.closeRound'],
  publishRound: [OPERATORS, 'Mutation.publishRound'],
  reopenRound: [OPERATORS, 'Mutation.reopenRound'],
  retryRound: [OPERATORS, 'Mutation.retryRound'],
  annulRound: [OPERATORS, 'Mutation.annulRound', 'Query.annulmentPreview'],
  rejectClaim: [OPERATORS, 'Mutation.rejectClaim'],
  restoreClaim: [OPERATORS, 'Mutation.restoreClaim'],
  correctDisclosure: [OPERATORS, 'Mutation.correctDisclosure'],
  cancelSeat: [OPERATORS, 'Mutation.cancelSeat'],
  reinstate: [OPERATORS, 'Mutation.reinstate'],
  grantSeat: [OPERATORS, 'Mutation.grantSeat'],
  revokeGrant: [OPERATORS, 'Mutation.revokeGrant'],
  releaseUnconfirmed: [OPERATORS, 'Mutation.releaseUnconfirmed'],
  confirmStep: [OFFICERS, 'Mutation.confirmStep', 'POST /counsellings/:counselling/steps/:step/confirm'],
  undoStep: [OFFICERS, 'Mutation.undoStep'],
  queryStep: [OFFICERS, 'Mutation.queryStep'],
  discloseCategory: [OWN, 'Mutation.discloseCategory'],
  submitChoices: [OWN, 'Mutation.submitChoices'],
  respondToAllotment: [OWN, 'Mutation.respondToAllotment'],
  withdraw: [OWN, 'Mutation.withdraw'],
  declineSeat: [OWN, 'Mutation.declineSeat'],
  answerQuery: [OWN, 'Mutation.answerQuery'],

  importFiles: [
    OPERATORS,
    'POST /counsellings/:counselling/import',
    'Counselling.importProgress',
    'POST /counsellings/:counselling/check',
  ],
  issueSignInTokens: [OPERATORS, 'Mutation.issueSignInTokens', 'Mutation.revokeSignInTokens'],
  readMessages: [OPERATORS, 'Counselling.messages', 'Counselling.messaging'],
  retryMessages: [OPERATORS, 'Mutation.retryMessages'],
  exportRound: [OPERATORS, 'GET /counsellings/:counselling/rounds/:round/export'],
  readUnpublished: [OPERATORS, 'Counselling.review', 'Counselling.forfeits', 'Counselling.participation'],
  readOperatorActs: [OPERATORS, 'Counselling.operatorActs'],
  readOutstanding: [OPERATORS, 'Counselling.outstanding'],
  readRoll: [OPERATORS, 'Counselling.applicants', 'Counselling.names'],
  readAdmissions: [
    STAFF,
    'Counselling.admissions',
    'GET /counsellings/:counselling/admissions.csv',
    'GET /counsellings/:counselling/admissions.xlsx',
  ],
  readLines: [
    OPERATORS,
    'Counselling.nextInLine',
    'GET /counsellings/:counselling/next-in-line.csv',
    'GET /counsellings/:counselling/next-in-line.xlsx',
  ],
  changeStaff: [
    OPERATORS,
    ...['Query.staff', 'Mutation.addStaff', 'Mutation.removeStaff'],
    ...['Mutation.issueStaffLink', 'Mutation.revokeStaffLinks'],
  ],
  correctPerson: [OPERATORS, 'Mutation.correctPerson'],
  setLanguage: [OWN, 'Mutation.setLanguage'],
  changeProfile: [OPERATORS, 'Mutation.changeProfile'],
  changeReporting: [STAFF, 'Mutation.changeReporting'],
  readApplication: [
    OWN_AND_INSTITUTE,
    ...['Counselling.application', 'Application.applicant', 'Application.version', 'Application.status'],
    ...['Application.category', 'Application.horizontal', 'Application.ranks', 'Application.tags'],
    ...['Application.seat', 'Application.response', 'Application.steps'],
    ...['Application.name', 'Application.email', 'Application.mobile'],
  ],
  readWholeApplication: [OWN, 'Application.*'],
  readAllotments: [SERVICES, 'Query.allotmentEvents', 'Counselling.allotments'],
  readHolders: [['institute', ...SERVICES], 'Counselling.holders'],

  visit: [
    EVERYONE,
    ...['GET /', 'GET /health', 'GET /graphql', 'POST /graphql', 'OPTIONS *'],
    ...['GET /graphiql', 'GET /graphiql/page.js', 'GET /graphiql/page.css'],
    ...['GET /portal', 'GET /portal/*', 'GET /portal/assets/:name', 'GET /oidc/start', 'GET /oidc/callback'],
  ],
  signIn: [
    EVERYONE,
    'POST /counsellings/:counselling/codes',
    'POST /counsellings/:counselling/sign-in',
    'POST /staff/first',
  ],
  readPublished: [
    EVERYONE,
    ...['Query.counselling', 'Query.counsellings'],
    ...['Counselling.id', 'Counselling.title', 'Counselling.policy', 'Counselling.round', 'Counselling.rounds'],
    ...['Counselling.programmes', 'Counselling.seatStatus'],
    ...['Policy.*', 'Round.*', 'RoundSummary.*', 'RoundWait.*', 'Annulment.*', 'Programme.*', 'ProgrammePage.*'],
    ...['SeatStatus.*', 'SeatStatusPage.*', 'ReserveStatus.*', 'PageInfo.*'],
    ...['Query.now', 'Query.hasIdentityProvider', 'Query.hasSignInCodes'],
    ...['Counselling.categories', 'Counselling.horizontalTypes'],
    ...['Query.rulebooks', 'ShippedRulebook.*', 'Counselling.rulebookChanges', 'RulebookChange.*'],
    ...['Rules.*', 'Ladder.*', 'RowPattern.*', 'Heir.*', 'Step.*', 'RoundRules.*', 'Who.*', 'Reopening.*'],
    ...['Counselling.profile', 'Profile.*', 'Counselling.reporting', 'Reporting.*', 'Counselling.institutes'],
    'GET /counsellings/:counselling/logo',
    'GET /counsellings/:counselling/prospectus.json',
    'GET /counsellings/:counselling/rounds/:round/seat-status.json',
    ...['GET /.well-known/jwks.json', 'Counselling.statements', 'Query.isSigning', 'Query.letterStanding'],
    ...['Pool.*', 'CategorySeats.*', 'Reserve.*', 'Counselling.rowLayouts', 'RowLayout.*', 'RowTerms.*'],
  ],
} as const satisfies Record<Command['name'], Row> & Record<string, Row>;

/** For whoever was let through the field that gave them. A test holds that no field for everyone leads to one. */
export const PRIVATE_TYPES: readonly string[] = [
  ...['Choice', 'HistoryEntry', 'Explanation', 'Miss', 'Seat', 'Receipt'],
  ...['Allotment', 'AllotmentPage', 'AllotmentEvent', 'AllotmentEventPage', 'OperatorAct', 'OperatorActPage'],
  ...['Review', 'GroupChange', 'Move', 'MovePage', 'Override', 'OverridePage', 'ImportProgress'],
  ...['Rank', 'Prospect', 'ProspectPage', 'Chance', 'Participation', 'SignInToken', 'SignInTokenPage'],
  ...['RulebookCheck', 'SeatSource', 'Agenda', 'Possibility', 'Duty', 'SittingOut', 'StepStatus', 'StepMessage'],
  ...['Confirmation', 'Release', 'Outstanding', 'OutstandingPage', 'Disclosure'],
  ...['AnnulmentPreview', 'Affected', 'AffectedPage'],
  ...['Situation', 'Loss', 'Applicant', 'ApplicantPage'],
  ...['StaffMember', 'StaffLink', 'Admission', 'AdmissionPage', 'StepCount', 'Line', 'Waiting', 'Doubt'],
  ...['Message', 'MessagePage', 'MessageCount', 'Messaging', 'Warning', 'Inclusion', 'Leaf'],
];

export type Action = keyof typeof PERMISSIONS;

/** `name` is `Type.field`, or a route such as `GET /health`. */
export function actionOf(name: string): Action | undefined {
  const rowWith = (entry: string): Action | undefined =>
    (Object.keys(PERMISSIONS) as Action[]).find((action) => (PERMISSIONS[action] as Row).includes(entry, 1));
  return rowWith(name) ?? rowWith(name.replace(/^(\w+)\.\w+$/, '$1.*'));
}

export function isForEveryone(action: Action): boolean {
  return PERMISSIONS[action][0] === EVERYONE;
}

export interface Target {
  readonly counselling: string;
  readonly applicant?: string | null;
  readonly step?: string;
}

export const NOT_SIGNED_IN = refuse(
  'UNAUTHENTICATED',
  'This needs a token, and none came, or it has expired, was revoked or is not ours. Send it as "Authorization: Bearer <token>".',
);

const IN_WORDS = new Intl.ListFormat('en-GB');

export function unlessPermitted(principal: Principal | undefined, action: Action, target: Target): Refusal | undefined {
  const [roles]: Row = PERMISSIONS[action];
  if (roles === EVERYONE) return undefined;
  if (!principal) return NOT_SIGNED_IN;
  if (!roles.includes(principal.role))
    return refuse('FORBIDDEN', `This is for ${IN_WORDS.format(roles.map((role) => `${role}s`))} only.`);
  if (principal.counselling !== undefined && principal.counselling !== target.counselling) {
    return refuse('FORBIDDEN', 'This token is for another counselling.');
  }
  if (principal.role === 'applicant' && (target.applicant ?? principal.applicant) !== principal.applicant) {
    return refuse('FORBIDDEN', 'This token is for another applicant.');
  }
  if (principal.role === 'service' && roles === OFFICERS && (!principal.step || principal.step !== target.step)) {
    return refuse('FORBIDDEN', "A service's token can act only on the step that it was made for, with --step.");
  }
  return undefined;
}
