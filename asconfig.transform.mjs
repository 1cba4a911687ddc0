// An asc transform. The engine's exports get a prefix, so that no host takes them for the stable interface.
// It lies beside asconfig.json because asc cannot resolve a transform in a subfolder from there.
import binaryen from "assemblyscript/binaryen";

const STABLE_FOLDER = "wasm/assembly/embedding/";

export default class InternalExports {
  afterCompile(module) {
    const exported = Array.from({ length: module.getNumExports() }, (_, index) =>
      binaryen.getExportInfo(module.getExportByIndex(index)),
    );
    for (const { kind, name, value } of exported) {
      if (kind !== binaryen.ExternalFunction || value.includes(STABLE_FOLDER)) continue;
      module.removeExport(name);
      module.addFunctionExport(value, `internal_${name}`);
    }
  }
}
