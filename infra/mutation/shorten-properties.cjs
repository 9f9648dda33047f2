// A property tries only its first cases, and does not shrink a failure. Its test ends there, since what follows often
// asserts that the cases covered every situation. So whatever fails here also fails in `npm test`.
const fastCheck = require('fast-check');

const CASES = Number(process.env.MUTATION_CASES ?? 10);

function assert(property, { numRuns = 100, ...parameters } = {}) {
  fastCheck.assert(property, { ...parameters, numRuns: Math.min(numRuns, CASES), endOnFailure: true });
  if (numRuns > CASES) throw Object.assign(new Error('The property was cut short.'), { isCutShort: true });
}

fastCheck.default = { ...fastCheck.default, assert };
