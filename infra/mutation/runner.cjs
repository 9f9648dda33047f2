const { default: TestRunner } = require('jest-runner');

const isProperty = ({ path }) => Number(path.endsWith('.property.spec.ts'));

/** Runs the quick specs first, and stops at the first that fails. Stryker turns Jest's own `bail` off. */
module.exports = class FirstFailureRunner extends TestRunner {
  async runTests(specs, watcher) {
    let hasFailed = false;
    this.on('test-file-success', ([, { numFailingTests }]) => (hasFailed ||= numFailingTests > 0));
    const inOrder = specs.toSorted(
      (one, other) => isProperty(one) - isProperty(other) || one.path.localeCompare(other.path),
    );
    for (const spec of inOrder) if (!hasFailed) await super.runTests([spec], watcher, { serial: true });
  }
};
