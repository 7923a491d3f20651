// The student's file: its entry function, and what it declares.
"use strict";

const path = require("node:path");
const { Fault, shortText } = require("./faults");
const { instrument } = require("./instrument");
const { ModuleLoader, isModule } = require("./modules");

/** @typedef {import("./channel").Message} Message */

/** A flood fill may leave out `boundary`. */
const ENTRIES = [
  { kind: "polygon", name: "fillPolygon", least: 2, most: 2 },
  { kind: "seed", name: "fillSeed", least: 4, most: 5 },
];

/** @type {(entry: unknown, least: number, most: number) => boolean} */
function takes(entry, least, most) {
  if (typeof entry !== "function") return false;
  const parameters = /\(([^)]*)\)/.exec(String(entry))?.[1] ?? "";
  // `length` stops at the first default.
  const isOpen = /=|\.\.\./.test(parameters);
  return entry.length <= most && (isOpen || entry.length >= least) && !/,\s*canvas\b/.test(parameters);
}

/** @type {(option: [string, any]) => Message} */
function optionMessage([id, values]) {
  if (typeof values === "boolean") return { id, on: values };
  if (Number.isInteger(values?.min) && Number.isInteger(values?.max)) {
    return { id, minimum: values.min, maximum: values.max };
  }
  if (Array.isArray(values) && values.length > 0 && values.every((value) => typeof value === "string")) {
    return { id, values };
  }
  throw new Fault("declaration", `${id}: ${shortText(values)}`);
}

/** @type {(declared: any) => Message} */
function declarationsOf(declared = {}) {
  if (typeof declared !== "object" || declared === null) throw new Fault("declaration", shortText(declared));
  const { name = "", summary = "", nonzero = false, options = {}, ...others } = declared;
  for (const key of Object.keys(others)) throw new Fault("declaration", shortText(key));
  return {
    name: String(name),
    summary: String(summary),
    nonzero: Boolean(nonzero),
    options: Object.entries(options).map(optionMessage),
  };
}

class StudentFile {
  /**
   * @param {string} file
   * @param {string} source
   */
  constructor(file, source) {
    this.path = file;
    this.folder = path.dirname(file);
    this.source = source;
    this.loader = new ModuleLoader(this.folder);
  }

  filesBeside() {
    return this.loader.filesBeside();
  }

  instrumented() {
    return instrument(this.source, isModule(this.path, this.source) ? "module" : "script");
  }

  /**
   * Runs the file afresh, so that no top-level variable keeps anything from the last run.
   * @returns {Promise<{kind: string, entry: Function, declarations: Message}>}
   */
  async execute(source = this.source) {
    const names = await this.loader.execute(this.path, source, ["FILLSCOPE", ...ENTRIES.map(({ name }) => name)]);
    const found = ENTRIES.filter(({ name }) => names[name] !== undefined);
    const fitting = found.filter(({ name, least, most }) => takes(names[name], least, most));
    if (fitting.length > 1) throw new Fault("two-entries");
    for (const { kind, name } of fitting) {
      return { kind, entry: names[name], declarations: declarationsOf(names.FILLSCOPE) };
    }
    for (const { kind, name } of found) {
      const before = source.slice(0, Math.max(source.indexOf(String(names[name])), 0));
      throw new Fault("signature", kind, { file: this.path, line: before.split("\n").length });
    }
    const functions = this.source.matchAll(/^(?:export |async )*function\*? +([^\s(]+)|^const (\S+) *=.*=>/gm);
    throw new Fault("no-entry", [...functions].map((match) => match[1] ?? match[2]).join(", "));
  }
}

module.exports = { StudentFile };
