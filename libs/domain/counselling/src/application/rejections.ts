import { isSameCategory, isWithin, typeKey } from '@avantan/market';
import type { Application, Claim, Rejections } from './application';

export function isRejectedCategory({ categories }: Rejections, category: string | null): boolean {
  return categories.some((rejected) => isSameCategory(rejected, category));
}

export function isRejectedType({ types }: Rejections, type: string): boolean {
  return types.some((rejected) => isWithin(typeKey(type), typeKey(rejected)));
}

/** Whether restoring `claim` undoes, at least in part, the rejection that cost her a seat. */
export function undoesLoss({ loss }: Application, { category, horizontal }: Claim): boolean {
  const cause = loss?.cause;
  if (!cause || cause === 'cancellation') return false;
  const isSameType = horizontal !== null && typeKey(horizontal) === typeKey(cause.horizontal ?? '');
  return isSameType || (category !== null && isSameCategory(category, cause.category));
}

export function withRejected(application: Application, { category, horizontal }: Claim): Application {
  const { categories, types } = application.rejections;
  return resettle(
    { ...application, category: category === null ? application.category : null },
    category === null ? categories : [...categories, category],
    horizontal === null ? types : [...types, horizontal],
  );
}

export function withRestored(application: Application, { category, horizontal }: Claim): Application {
  const { categories, types } = application.rejections;
  return resettle(
    { ...application, category: category ?? application.category },
    categories.filter((rejected) => !isSameCategory(rejected, category)),
    types.filter((rejected) => horizontal === null || typeKey(rejected) !== typeKey(horizontal)),
  );
}

/** Sorts her claims afresh into those that stand and those that a rejection withholds. */
function resettle(application: Application, categories: readonly string[], types: readonly string[]): Application {
  const claims = [...application.horizontal, ...application.rejections.withheld];
  const isWithheld = (claim: string): boolean => isRejectedType({ categories, types, withheld: [] }, claim);
  return {
    ...application,
    hasRollsDisclosure: false,
    horizontal: claims.filter((claim) => !isWithheld(claim)),
    rejections: { categories, types, withheld: claims.filter(isWithheld) },
  };
}
