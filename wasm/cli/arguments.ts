// Reads the words after the command. Values stay text, for the operation's own parameters to read.
// (`util.parseArgs` would take the formula -1+1 for options.)

import { InvalidInputError, quote } from "../lib/base/errors.ts";
import { nearest } from "../lib/base/nearest.ts";
import type { RawInput } from "../lib/operations/declaration/operation.ts";
import { dashed } from "../lib/operations/declaration/operation.ts";
import { type Command, nameAmong, PROGRAM } from "./commands.ts";
import { isInputRedirected, STANDARD_INPUT } from "./lines.ts";

/** The options of every command. One with no `value` is a flag. */
export const OWN_OPTIONS: Readonly<Record<string, { value?: string; help: string }>> = {
  json: { help: "Print the whole answer as JSON, as the HTTP API does." },
  field: { value: "NAME", help: "Print only this field of the JSON answer, such as ones or byRoot.mul." },
  input: { value: "FILE", help: "Answer each line of this file; - is standard input." },
};

/** A file, each line of which is a value of one parameter. */
export interface Batch {
  path: string;
  parameter: string;
}

export interface Request {
  command: Command;
  raw: RawInput;
  json: boolean;
  field: string | undefined;
  batch: Batch | undefined;
}

const OPTION = /^(?:--([^=]+)|-([a-z]))(?:=(.*))?$/is;

function isFlag(name: string, { operation }: Command): boolean {
  return name in OWN_OPTIONS ? !OWN_OPTIONS[name].value : Boolean(operation.parameters[name].isFlag);
}

/** An option's name and value. Takes the value from the front of `rest` if it is there. */
function readOption(typed: string, attached: string | undefined, rest: string[], command: Command): [string, string] {
  const names = [...Object.keys(command.operation.parameters), ...Object.keys(OWN_OPTIONS)];
  const name = nameAmong(typed, names);
  if (name === undefined) {
    const denied = typed.startsWith("no-") && attached === undefined && nameAmong(typed.slice(3), names);
    if (denied && isFlag(denied, command)) return [denied, "false"];
    const remedy = `Did you mean --${dashed(nearest(typed, names))}? See ${PROGRAM} ${command.name} --help.`;
    throw new InvalidInputError(`${command.name} has no option ${quote(`--${typed}`)}. ${remedy}`);
  }
  if (attached !== undefined) return [name, attached];
  if (isFlag(name, command) && rest[0] !== "true" && rest[0] !== "false") return [name, "true"];
  const value = rest.shift();
  if (value !== undefined && !value.startsWith("--")) return [name, value];
  throw new InvalidInputError(`--${dashed(name)} has no value. Write one after it.`);
}

function readWords(command: Command, words: readonly string[]): Record<string, string> {
  const given: Record<string, string> = {};
  const operands: string[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const option = OPTION.exec(word);
    if (option) {
      const [name, value] = readOption(option[1] ?? option[2], option[3], rest, command);
      if ((given[name] ?? value) !== value) {
        throw new InvalidInputError(`--${dashed(name)} is given twice, with different values. Give it once.`);
      }
      given[name] = value;
    } else if (word === "--") operands.push(...rest.splice(0));
    else operands.push(word);
  }
  for (const operand of operands) {
    const name = command.operands.find((open) => !(open in given));
    if (name === undefined) {
      const remedy = "Put quotes round a value with blanks, and give many values one a line, with --input.";
      throw new InvalidInputError(`${quote(operand)} is one argument too many for ${command.name}. ${remedy}`);
    }
    given[name] = operand;
  }
  return given;
}

/** Lines stand in for the operand that is "-" or left out. */
function batchOf(command: Command, raw: Record<string, string>, input: string | undefined): Batch | undefined {
  const open = command.operands.filter((name) => (raw[name] ?? STANDARD_INPUT) === STANDARD_INPUT);
  if (open.length !== 1) {
    if (input === undefined) return undefined;
    const remedy = command.operands.length > 0 ? `Leave out one of: ${command.operands.join(", ")}.` : "Leave it out.";
    throw new InvalidInputError(`--input gives the values of exactly one missing argument. ${remedy}`);
  }
  const [parameter] = open;
  const isAsked = input !== undefined || parameter in raw;
  if (!isAsked && (command.operation.parameters[parameter].absent || !isInputRedirected())) return undefined;
  return { path: input ?? STANDARD_INPUT, parameter };
}

export function readArguments(command: Command, words: readonly string[]): Request {
  const { json = "false", field, input, ...raw } = readWords(command, words);
  if (json !== "true" && json !== "false") throw new InvalidInputError("--json takes no value. Give it alone.");
  return { command, raw, json: json === "true", field, batch: batchOf(command, raw, input) };
}
