const { default: TestRunner } = require('jest-runner');

// Stryker tries mutant after mutant in one process, so these carry over from each to the next.
const testNames = new Map();
const lastFailures = new Map();
let mutants = 0;

const isProperty = ({ path }) => Number(path.endsWith('.property.spec.ts'));
const lastFailure = ({ path }) => lastFailures.get(path) ?? 0;

/** Quick specs come first, and of those the last to fail, since the next mutant is often in the same code. */
const likeliestFirst = (one, other) =>
  isProperty(one) - isProperty(other) || lastFailure(other) - lastFailure(one) || one.path.localeCompare(other.path);

/** Stops at the first spec that fails, since Stryker turns Jest's `bail` off. It loads no spec that has no test to run. */
module.exports = class FirstFailureRunner extends TestRunner {
  async runTests(specs, watcher) {
    const mutant = ++mutants;
    const wanted = new RegExp(this._globalConfig.testNamePattern ?? '', 'i');
    let hasFailed = false;
    this.on('test-file-success', ([{ path }, { numFailingTests, testResults }]) => {
      testNames.set(
        path,
        testResults.map(({ fullName }) => fullName),
      );
      if (numFailingTests === 0) return;
      lastFailures.set(path, mutant);
      hasFailed = true;
    });

    for (const spec of specs.toSorted(likeliestFirst)) {
      const isWanted = testNames.get(spec.path)?.some((name) => wanted.test(name)) ?? true;
      if (isWanted && !hasFailed) await super.runTests([spec], watcher, { serial: true });
    }
  }
};
