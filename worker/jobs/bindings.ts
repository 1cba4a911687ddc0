// The bindings and variables of jobs, and as much of their types as we use.

import type { Ledger } from "./ledger.ts";

export interface ShardName {
  id: string;
  shard: number;
}

export type LedgerCall = [method: keyof Ledger, input: unknown];

export interface Instance {
  status(): Promise<{ status: string }>;
  terminate(): Promise<void>;
  sendEvent(event: { type: string; payload: object }): Promise<void>;
}

export interface JobsEnv {
  /** A secret. Jobs are off without it, unless `JOBS` is "open". */
  JOBS_TOKEN?: string;
  JOBS?: string;
  JOB_SHARDS: {
    /** Passes over ids that exist. */
    createBatch(instances: { id: string; params: ShardName }[]): Promise<unknown>;
    get(id: string): Promise<Instance>;
  };
  JOB_LEDGERS: { getByName(id: string): { call(...call: LedgerCall): Promise<unknown> } };
}

/** Calls a method of a job's ledger. */
export function askLedger<Method extends keyof Ledger>(
  env: JobsEnv,
  id: string,
  method: Method,
  ...[input]: Parameters<Ledger[Method]>
): Promise<ReturnType<Ledger[Method]>> {
  return env.JOB_LEDGERS.getByName(id).call(method, input) as Promise<ReturnType<Ledger[Method]>>;
}
