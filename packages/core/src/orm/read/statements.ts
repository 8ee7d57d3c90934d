const MOST_UNDER_WAY = 4;

/** The statements of one request. They wait here and not in the pool's queue, so that none is sent once the client has left. */
export class Statements {
  readonly #underWay = new Set<Promise<unknown>>();
  readonly #waiting: (() => void)[] = [];

  /** A transaction has one connection, which takes one statement at a time. */
  async send<Result>(
    start: () => PromiseLike<Result>,
    signal: AbortSignal | undefined,
    isAlone: boolean,
  ): Promise<Result> {
    while (this.#underWay.size >= (isAlone ? 1 : MOST_UNDER_WAY) && !signal?.aborted) {
      await new Promise<void>((resume) => this.#waiting.push(resume));
    }
    signal?.throwIfAborted();
    const running = Promise.resolve(start());
    this.#underWay.add(running);
    try {
      return await running;
    } finally {
      this.#underWay.delete(running);
      for (const resume of this.#waiting.splice(0)) resume();
    }
  }

  settled(): Promise<unknown> {
    return Promise.allSettled(this.#underWay);
  }
}
