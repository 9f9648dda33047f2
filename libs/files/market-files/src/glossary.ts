import { type Glossary, type UsualNames, usualNames } from '@avantan/tables';

const NUMBER = '(no|num|number|id)';
const PERSON = '(applicant|candidate|student)';
const PROGRAMME = '((academic|allotted) )?(program(me)?|branch|course)';
const INSTITUTE = '(institute|institution|college|inst)';

const USUAL_NAMES = {
  applicant: usualNames(
    `applicant( ${NUMBER})?|(${PERSON} (s )?)?(roll|application|appl?n?|reg|regn|registration|register|enroll?ment|hall ticket) ${NUMBER}|${PERSON} ${NUMBER}|roll|अनुक्रमांक|(रोल|आवेदन) (नंबर|संख्या)`,
    'id|candidate',
  ),
  programme: usualNames(`${PROGRAMME} (code|${NUMBER})|(choice|option) code`, PROGRAMME, `${PROGRAMME} name`),
  preference: usualNames(
    `(preference|pref|priority)( (order|rank|${NUMBER}))?|(choice|option) (order|no|number)|order of preference`,
  ),
  category: usualNames('category|(seat|allotted) category|seat type|category code'),
  seats: usualNames(
    'seats?|(no|number) of seats|seat (count|capacity)',
    'total seats|(sanctioned )?intake|capacity|vacancies',
  ),
  institute: usualNames(`${INSTITUTE} (code|${NUMBER})`, `(name of (the )?)?${INSTITUTE}( name)?`),
  title: usualNames(`${PROGRAMME} (name|title)`),
  pool: usualNames('(seat )?pool( name)?'),
  merit_list: usualNames('(merit|rank) list( name)?'),
  horizontal: usualNames('horizontal( (reservation|category|type)s?)?'),
};

/** In a file of choices such a column is about her, not about the seat that she asks for. */
export const COMMUNITY = usualNames(
  `category|(${PERSON}( s)?|reservation|social|caste|vertical) category|category (code|name)|community|cat|श्रेणी|वर्ग`,
  'caste|(category|community)( (open|gen|general|ur|oc|sc|st|obc|ncl|ews|bc|mbc|or)){2,}',
);

export const RANK = usualNames(
  'rank( no)?|air|all india rank( air)?|crl( rank)?|(common|gen|general|overall|merit) rank|merit (no|number)|रैंक',
);

export const MARKET_GLOSSARY: Glossary = {
  usual: USUAL_NAMES,
  ifRequired: { category: [...USUAL_NAMES.category, ...COMMUNITY] },
  likely: {
    applicant: [
      /roll|regi?|appl|enrol|admission|\b(id|uid|usn|prn|erp)\b/,
      /mail/,
      /^(?!s[lr]? ).*\b(no|number)\b/,
      /^s[lr]? ?no?$/,
      /student|name/,
    ],
    rank: [/rank|\b(air|crl)\b/, /merit|position/, /order|^s[lr]? ?no\b/],
    category: [/categ|\bcat\b|communit|caste|vertical/, /quota|reserv|seat|type|class/],
    programme: [
      /program|branch|course|\bbr\b/,
      /subject|elective|discipline|stream|trade|post|project|dep/,
      /allo|college|institut/,
      /code|title|name/,
    ],
    preference: [/pref|priorit|choice|option/, /order|rank|seq/],
    seats: [/seat|intake|vacanc|capacity|posts|\bcap\b/, /total|strength|max|count|limit|slots/],
    institute: [/college|institut|\b(inst|coll|clg)\b/, /school|campus|universit|centre|center/],
    merit_list: [/list|exam/],
    pool: [/quota|pool/, /gender|region|shift/],
  },
};

const ALLOTTED = '(allott?ed|allotment|allocated|admitted|assigned|offered)';
const allotted = (...names: string[]): UsualNames =>
  usualNames(...names.map((name) => `${ALLOTTED} (${name})|(${name}) ${ALLOTTED}`));

/** A list of allotments often has what she is, or asked for, beside what she got. */
export const ALLOTMENT_GLOSSARY: Glossary = {
  ...MARKET_GLOSSARY,
  surer: {
    programme: allotted(`${PROGRAMME} (code|${NUMBER})|choice code`, PROGRAMME, `${PROGRAMME} name`),
    category: [...allotted('(seat )?(category|community|caste|cat)( code)?'), ...usualNames('seat (category|type)')],
    institute: allotted(`${INSTITUTE}( code| name| ${NUMBER})?`),
  },
};
