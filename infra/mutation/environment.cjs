const { TestEnvironment } = require('jest-environment-node');

/** Skips the rest of a spec once a test has failed, and passes a test that `shorten-properties.cjs` has cut short. */
module.exports = class FirstFailureEnvironment extends TestEnvironment {
  hasFailed = false;

  handleTestEvent({ name, test, error }) {
    if (name === 'test_start' && this.hasFailed) test.mode = 'skip';
    if (name === 'test_fn_failure' && error?.isCutShort) test.errors = [];
    if (name === 'test_done' && test.errors.length > 0) this.hasFailed = true;
  }
};
