type Step = () => unknown;

/** Closes what was opened, last first. */
export class Teardown {
  readonly #steps: Step[] = [];
  #finished: Promise<void> | undefined;

  add(step: Step): void {
    this.#steps.unshift(step);
  }

  /** Runs every step once, even after one has failed, and then throws the first failure. */
  run(): Promise<void> {
    this.#finished ??= this.#runSteps();
    return this.#finished;
  }

  async #runSteps(): Promise<void> {
    const failures: unknown[] = [];
    for (const step of this.#steps) {
      try {
        await step();
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }
}
