// The little of the runtime's own module that we use.

declare module "cloudflare:workers" {
  export const env: import("./host.ts").Env;

  export interface Step {
    do<Result>(name: string, config: object, work: () => Promise<Result>): Promise<Result>;
  }

  export interface Storage {
    get<Value>(key: string): Value | undefined;
    put(key: string, value: unknown): void;
  }

  export class WorkflowEntrypoint {
    protected env: typeof env;
  }

  export class DurableObject {
    protected ctx: { storage: { kv: Storage } };
  }
}
