// How seats, categories, types and requirements compare. Unlike the index, this needs nothing of Node.js, so a browser can run it.
export { isSameSeat, seatOf } from './allotment';
export { rankOn } from './applicant';
export { isSameCategory, OPEN } from './category';
export { isWithin, typeKey, typesGivenBy } from './horizontal-type';
export { meets, parseRequirement, parseTypes, tagKey } from './requirement';
