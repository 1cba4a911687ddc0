// The two classes that wrangler.toml names. Every cold start loads them, so they load their code only when used.

import { DurableObject, type Step, WorkflowEntrypoint } from "cloudflare:workers";
import type { LedgerCall, ShardName } from "./bindings.ts";

export class JobShard extends WorkflowEntrypoint {
  async run({ payload }: { payload: ShardName }, step: Step): Promise<void> {
    await (await import("./shard.ts")).runShard(payload, step, this.env);
  }
}

export class JobLedger extends DurableObject {
  async call(...[method, input]: LedgerCall): Promise<unknown> {
    const { Ledger } = await import("./ledger.ts");
    return new Ledger(this.ctx.storage.kv)[method](input as never);
  }
}
