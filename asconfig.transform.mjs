// An asc transform. The engine's exports get a prefix, so that no host takes them for the stable interface, and their
// signatures are written out for TypeScript. It lies beside asconfig.json because asc cannot resolve a transform in a
// subfolder from there.
import { writeFileSync } from "node:fs";
import binaryen from "assemblyscript/binaryen";

const STABLE_FOLDER = "wasm/assembly/embedding/";
const BINDINGS = "wasm/lib/module/bindings.generated.ts";

function hostType(type) {
  const name = type.toString();
  if (type.isReference || name === "usize") return "Pointer";
  return name === "void" ? name : /^[iu]64$/.test(name) ? "bigint" : "number";
}

function binding(name, compiled) {
  const { parameterTypes, returnType } = compiled.signature;
  const parameters = parameterTypes.map((type, at) => `${compiled.getParameterName(at)}: ${hostType(type)}`);
  return `  /** Defined at ${compiled.internalName}. */\n  ${name}(${parameters.join(", ")}): ${hostType(returnType)};\n`;
}

export default class InternalExports {
  afterCompile(module) {
    const exported = Array.from({ length: module.getNumExports() }, (_, index) =>
      binaryen.getExportInfo(module.getExportByIndex(index)),
    );
    let bindings = "";
    for (const { kind, name, value } of exported) {
      if (kind !== binaryen.ExternalFunction || value.includes(STABLE_FOLDER)) continue;
      module.removeExport(name);
      module.addFunctionExport(value, `internal_${name}`);
      const compiled = this.program.instancesByName.get(value);
      if (!compiled) throw new Error(`The export ${name} has no plain signature. Give it no default parameters.`);
      bindings += binding(name, compiled);
    }
    writeFileSync(
      BINDINGS,
      `// Written by the compiler, through asconfig.transform.mjs. Do not edit.

/** The address of an object inside the module. */
export type Pointer = number;

export interface CoreExports {
  memory: WebAssembly.Memory;
${bindings}}
`,
    );
  }
}
