import { type Header, wordsOf } from '@avantan/tables';

/** What a column's name says that it holds. With `doubtful`, an authority may want either end first. */
export type Measure = 'marks' | 'rank' | 'date' | 'doubtful' | 'unknown';

const anyOf = (words: string): RegExp => new RegExp(`(?:^| )(?:${words})(?![\\p{L}\\p{M}])`, 'u');

const FAULTS = anyOf(
  'wrong|incorrect|negative|penalty|demerit|errors?|mistakes?|attempts?|backlogs?|arrears?|fail(?:ed|ures?)?',
);
const RANK = anyOf('rank(?:s|ing)?|a ?i ?r|crl|merit (?:no|number|position|order)|order of merit|रैंक');
const MARKS = anyOf('marks?|scores?|percent(?:age|ile)?|[cs]?gpa|cpi|points?|अंक|प्राप्तांक');
const DATE = anyOf('date|d ?o ?[bj]|birth(?:date|day)?|dateofbirth|born|timestamp|year|month|जन्म|जन्मतिथि|तिथि|दिनांक');
const EITHER_WAY = anyOf(
  'age|income|distance|time|duration|lottery|lot|random|draw|token|serial|seniority|position|place|order|priority|preference|(?:no|number|id)$',
);
const SUBJECT = anyOf(
  'total|aggregate|average|cut ?off|math(?:s|ematics)?|physics|chemistry|biology|botany|zoology|science|english|pc[mb]|paper|interview',
);

/** No list of names is complete, so what is `unknown` is never ranked in silence. */
export function measureOf(header: Header, column: number): Measure {
  const name = header.nameOf(column).slice(0, 300);
  const words = wordsOf(name.replaceAll('%', ' percent '));
  if (FAULTS.test(words)) return 'doubtful';
  if (MARKS.test(words)) return RANK.test(words) ? 'doubtful' : 'marks';
  if (RANK.test(words)) return 'rank';
  if (DATE.test(words)) return 'date';
  if (EITHER_WAY.test(words)) return 'doubtful';
  return SUBJECT.test(words) ? 'marks' : 'unknown';
}
