// What a job has done so far, in one Durable Object. An instance's own status shows no progress, and shards cannot see
// each other. Each method reads and writes with no wait between, so it is atomic.

import type { Storage } from "cloudflare:workers";
import type { HardNumber, Question } from "../../wasm/lib/operations/hard.ts";
import { addProgress, type Job, nextSlices, type Progress, statusOf } from "./job.ts";

export interface Report {
  job: Job;
  /** The least that any shard has found, rising: as many as fit the page. */
  numbers: HardNumber[];
}

const JOB = "job";
const keyOf = (shard: number): string => `numbers ${shard}`;

export class Ledger {
  readonly #storage: Storage;

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  /** Keeps the job, unless it is known already. */
  open(job: Job): Report | undefined {
    if (!this.#job) this.#storage.put(JOB, job);
    return this.report();
  }

  report(): Report | undefined {
    const job = this.#job;
    if (!job) return undefined;
    const numbers: HardNumber[] = [];
    job.shards.forEach(({ found }, shard) => {
      const room = job.question.limit - numbers.length;
      if (found > 0 && room > 0) numbers.push(...this.#numbersOf(shard).slice(0, room));
    });
    return { job, numbers };
  }

  nextSlice(shard: number): { slice: Question; effort: number } | undefined {
    const job = this.#job;
    const slice = job && nextSlices(job)[shard];
    return slice && { slice, effort: job.effort };
  }

  /** Returns whether the shard has more to do. */
  record(progress: Progress): boolean {
    const { shard, numbers } = progress;
    const job = this.#job;
    if (job && addProgress(job, progress)) {
      this.#storage.put(JOB, job);
      if (numbers.length > 0) this.#storage.put(keyOf(shard), [...this.#numbersOf(shard), ...numbers]);
    }
    return this.nextSlice(shard) !== undefined;
  }

  /** Changes nothing once the job is over. */
  end(ending: NonNullable<Job["ending"]>): Report | undefined {
    const job = this.#job;
    if (job && !job.ending && statusOf(job) !== "complete") this.#storage.put(JOB, { ...job, ending });
    return this.report();
  }

  get #job(): Job | undefined {
    return this.#storage.get<Job>(JOB);
  }

  #numbersOf(shard: number): HardNumber[] {
    return this.#storage.get<HardNumber[]>(keyOf(shard)) ?? [];
  }
}
