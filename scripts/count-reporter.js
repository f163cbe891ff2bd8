/** Ends a run with one line of counts. With FAIL_ON_SKIP set, a skipped test fails the run. */
export default class CountReporter {
  #skipped = 0;

  onRunComplete(
    _,
    { numPassedTests, numFailedTests, numPendingTests, numTodoTests, numRuntimeErrorTestSuites },
  ) {
    this.#skipped = numPendingTests + numTodoTests;
    console.log(
      `${numPassedTests} passed, ${numFailedTests + numRuntimeErrorTestSuites} failed, ${this.#skipped} skipped`,
    );
  }

  getLastError() {
    return process.env.FAIL_ON_SKIP && this.#skipped ? new Error("Tests were skipped.") : undefined;
  }
}
