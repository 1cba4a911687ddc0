#!/usr/bin/env node
// Node has this from 20.16 on.
process.getBuiltinModule ??= require;

// From Node 22.1 on, the bundle need not be compiled again at each start.
require("node:module").enableCompileCache?.();

// Where Node can `require` an ES module, that spares the start of its asynchronous loader.
// The first versions that could do it print a warning.
const [major, minor] = process.versions.node.split(".").map(Number);
const warns = (major === 22 && minor < 13) || (major === 23 && minor < 5);

const start = ({ main }) => main(process.argv.slice(2));
if (process.features.require_module && !warns) start(require("../../dist/node/cli.js"));
else import("../../dist/node/cli.js").then(start);
