import { main } from "./program.ts";

// An `await` here would keep bin.cjs from using `require`.
void main(process.argv.slice(2));
