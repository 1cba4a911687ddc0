// Builds the static assets into public/.
import { mkdirSync } from "node:fs";

mkdirSync("public", { recursive: true });
