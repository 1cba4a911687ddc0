// Flags for Node, which run some code before the command line does.

export const preload = (code) => `--import=data:text/javascript,${encodeURIComponent(code)}`;
export const FAST_CLOCK = preload("const now = Date.now; let looks = 0; Date.now = () => 50 * now() + 20 * looks++;");
export const COUNT_THREADS = preload(`let count = 0;
  process.on("worker", () => count++);
  process.on("exit", () => count && console.error("threads:", count));`);
