// The real Worker, except that steps fail, and are held to the limits that the local runtime does not enforce.

import worker, { JobLedger, JobShard as SoundShard } from "../../../worker/index.ts";

const tries = new Map();

export { JobLedger };

export class JobShard extends SoundShard {
  run(event, step) {
    const { id, shard } = event.payload;
    const faulty = (name, { retries }, work) =>
      step.do(name, { retries: { ...retries, delay: 1 } }, async () => {
        const key = `${id} ${shard} ${name}`;
        tries.set(key, (tries.get(key) ?? 0) + 1);
        // Only a job of four shards has this one.
        if (shard === 3) throw new Error("This step always fails.");
        if (name === "step 1" && tries.get(key) === 1) throw new Error("This step failed before its work.");
        const result = await work();
        if (JSON.stringify(result).length > 2 ** 20) throw new Error("A step's result is over 1 MiB.");
        if (tries.get(key) === 1) throw new Error("This step failed after its work was recorded.");
        return result;
      });
    return super.run(event, { do: faulty });
  }
}

export default {
  fetch: (request, env) =>
    request.url.endsWith("/tries") ? Response.json([...tries.values()]) : worker.fetch(request, env),
};
