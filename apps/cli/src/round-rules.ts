import { codesOf, exclusionsIn, type Market, Problems, quote } from '@avantan/market';

/** Where a bundle's lists and responses break the rules that it says its round had. */
export function breachesIn(market: Market): string[] {
  const { roundRules, applicants, choices, holders } = market;
  if (!roundRules) return [];
  const problems = new Problems();
  exclusionsIn(market).forEach((exclusion, at) => {
    if (exclusion && codesOf(choices, at).length > 0)
      problems.add(`${quote(applicants[at]!.id)} has a list, but by "who" in round.json she sits this round out.`);
  });
  for (const { applicant, response } of holders) {
    if (response !== 'FREEZE' && !roundRules.responses.includes(response))
      problems.add(`${quote(applicant)} has the response ${response}, which round.json does not allow.`);
  }
  return problems.list();
}
