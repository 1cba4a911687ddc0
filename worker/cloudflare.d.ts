// The little of the runtime's own module that we use.

declare module "cloudflare:workers" {
  export const env: import("./host.ts").Env;
}
