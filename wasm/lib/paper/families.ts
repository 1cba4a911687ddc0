// Listing (F…), counting (C…) and sampling (Ra…). The letters a, m and e name the gates, and after T the root.

import type { Whole, Written } from "../operations/types.generated.ts";
import type { FamilyOptions } from "../options.ts";
import type { Tree } from "../syntax/arrays.ts";
import { engine, listLength, whole } from "./engine.ts";

type Notation = "tree" | "prefix" | "postfix";

const A: FamilyOptions = { gates: "add" };
const LOP: FamilyOptions = { gates: "add", lopsided: true };
const AM: FamilyOptions = { gates: "add,mul" };
const AME: FamilyOptions = { gates: "add,mul,pow" };

/** The paper files the formula 1 under the root +, where the engine gives it no root. */
function optionsFor(n: Whole, family: FamilyOptions): FamilyOptions {
  return family.root === "add" && whole(n) === 1n ? { ...family, root: undefined } : family;
}

function count(n: Whole, family: FamilyOptions): bigint {
  return whole(n) < 1n ? 0n : engine.count(n, optionsFor(n, family)).count;
}

function list<Chosen extends Notation>(n: Whole, family: FamilyOptions, notation: Chosen): Written<Chosen>[] {
  const limit = listLength(count(n, family));
  return limit === 0 ? [] : engine.formulas(n, { ...optionsFor(n, family), notation, limit }).formulas;
}

function draw<Chosen extends Notation>(n: Whole, family: FamilyOptions, notation: Chosen): Written<Chosen> {
  return engine.sample(n, { ...optionsFor(n, family), notation }).formulas[0];
}

// With + alone.
export const FaT = (n: Whole): Tree[] => list(n, A, "tree");
export const FaPre = (n: Whole): string[] => list(n, A, "prefix");
export const FaP = (n: Whole): string[] => list(n, A, "postfix");
export const Ca = (n: Whole): bigint => count(n, A);
export const RaFaPre = (n: Whole): string => (whole(n) === 0n ? "" : draw(n, A, "prefix"));
export const RaFaP = (n: Whole): string => (whole(n) === 0n ? "" : draw(n, A, "postfix"));
export function RaFaT(n: 0 | 0n): [];
export function RaFaT(n: Whole): Tree;
export function RaFaT(n: Whole): Tree | [] {
  return whole(n) === 0n ? [] : draw(n, A, "tree");
}

// With + alone, and no left operand smaller than its right one.
export const LopFaT = (n: Whole): Tree[] => list(n, LOP, "tree");
export const LopFaPre = (n: Whole): string[] => list(n, LOP, "prefix");
export const LopFaP = (n: Whole): string[] => list(n, LOP, "postfix");
export const LopCa = (n: Whole): bigint => count(n, LOP);
export const RaLopFaT = (n: Whole): Tree => draw(n, LOP, "tree");
export const RaLopFaPre = (n: Whole): string => draw(n, LOP, "prefix");
export const RaLopFaP = (n: Whole): string => draw(n, LOP, "postfix");

// With + and *.
export const FamT = (n: Whole): Tree[] => list(n, AM, "tree");
export const FamTa = (n: Whole): Tree[] => list(n, { ...AM, root: "add" }, "tree");
export const FamTm = (n: Whole): Tree[] => list(n, { ...AM, root: "mul" }, "tree");
export const FamPre = (n: Whole): string[] => list(n, AM, "prefix");
export const FamP = (n: Whole): string[] => list(n, AM, "postfix");
export const Cam = (n: Whole): bigint => count(n, AM);
export const Cama = (n: Whole): bigint => count(n, { ...AM, root: "add" });
export const Camm = (n: Whole): bigint => count(n, { ...AM, root: "mul" });
export const RaFamT = (n: Whole): Tree => draw(n, AM, "tree");
export const RaFamTa = (n: Whole): Tree => draw(n, { ...AM, root: "add" }, "tree");
export const RaFamTm = (n: Whole): Tree => draw(n, { ...AM, root: "mul" }, "tree");
export const RaFamPre = (n: Whole): string => draw(n, AM, "prefix");
export const RaFamP = (n: Whole): string => draw(n, AM, "postfix");

// With +, * and ^.
export const FameT = (n: Whole): Tree[] => list(n, AME, "tree");
export const FameTa = (n: Whole): Tree[] => list(n, { ...AME, root: "add" }, "tree");
export const FameTm = (n: Whole): Tree[] => list(n, { ...AME, root: "mul" }, "tree");
export const FameTe = (n: Whole): Tree[] => list(n, { ...AME, root: "pow" }, "tree");
export const FamePre = (n: Whole): string[] => list(n, AME, "prefix");
export const FameP = (n: Whole): string[] => list(n, AME, "postfix");
export const Came = (n: Whole): bigint => count(n, AME);
export const Camea = (n: Whole): bigint => count(n, { ...AME, root: "add" });
export const Camem = (n: Whole): bigint => count(n, { ...AME, root: "mul" });
export const Camee = (n: Whole): bigint => count(n, { ...AME, root: "pow" });
export const RaFameT = (n: Whole): Tree => draw(n, AME, "tree");
export const RaFameTa = (n: Whole): Tree => draw(n, { ...AME, root: "add" }, "tree");
export const RaFameTm = (n: Whole): Tree => draw(n, { ...AME, root: "mul" }, "tree");
export const RaFameTe = (n: Whole): Tree => draw(n, { ...AME, root: "pow" }, "tree");
export const RaFamePre = (n: Whole): string => draw(n, AME, "prefix");
export const RaFameP = (n: Whole): string => draw(n, AME, "postfix");
