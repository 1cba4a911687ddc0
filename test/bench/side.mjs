// Runs one side of a comparison, and prints its measurements as JSON: side.mjs GROUP NAME

let latest;
const { Instance } = WebAssembly;
WebAssembly.Instance = class extends Instance {
  constructor(...given) {
    super(...given);
    if (given.length === 1) latest = this;
  }
};

const [group, name] = process.argv.slice(2);
const { sides } = await import(`./groups/${group}.mjs`);
const result = await sides[name]();
const moduleBytes = latest?.exports.memory.buffer.byteLength;
console.log(JSON.stringify({ moduleBytes, peakBytes: 1024 * process.resourceUsage().maxRSS, ...result }));
