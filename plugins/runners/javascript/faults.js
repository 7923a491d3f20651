// What went wrong, as facts. Fillscope puts them into words, in the student's language.
"use strict";

const path = require("node:path");
const { fileURLToPath } = require("node:url");
const { inspect } = require("node:util");

/** @typedef {import("./channel").Message} Message */
/** @typedef {{file: string, line: number}} Call */

const MOST_CALLS = 8;
const BROWSER_NAME = /^(document|window|alert|requestAnimationFrame|createCanvas) is not defined/;

/** A misuse of the API. */
class Fault extends Error {
  /**
   * @param {string} kind
   * @param {string} [text]
   * @param {Call} [place]
   */
  constructor(kind, text = "", place = undefined) {
    super(kind);
    this.kind = kind;
    this.text = text;
    this.place = place;
  }
}

/** @param {unknown} value */
function shortText(value) {
  return inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 8 }).slice(0, 400);
}

/**
 * Packages may lie in the student's folder, and so may this runner.
 * @param {string} file
 * @param {string} folder
 */
function isStudents(file, folder) {
  const isInFolder = file.startsWith(path.join(folder, path.sep));
  return isInFolder && !file.slice(folder.length).includes("node_modules") && !file.startsWith(__dirname);
}

/**
 * The calls that led here, the innermost first.
 * @param {number} most
 * @returns {NodeJS.CallSite[]}
 */
function callSites(most) {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder = { stack: [] };
  try {
    Error.stackTraceLimit = most;
    Error.prepareStackTrace = (_, sites) => sites;
    Error.captureStackTrace(holder, callSites);
    return Array.isArray(holder.stack) ? holder.stack : [];
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/**
 * @param {Call[]} calls
 * @param {string} folder
 */
function studentsCalls(calls, folder) {
  return calls
    .map((call) => ({ ...call, file: call.file.startsWith("file:") ? fileURLToPath(call.file) : call.file }))
    .filter((call) => isStudents(call.file, folder))
    .slice(0, MOST_CALLS);
}

/** @param {string} folder */
function callsHere(folder) {
  const calls = callSites(40).map((site) => ({ file: site.getFileName() ?? "", line: site.getLineNumber() ?? 0 }));
  return studentsCalls(calls, folder);
}

/**
 * @param {string} stack As V8 writes it. For a syntax error, Node puts the place in the first line.
 * @returns {Call[]}
 */
function callsIn(stack) {
  const syntax = /^(.+):(\d+)\n/.exec(stack);
  const frames = stack.matchAll(/^ +at (?:async )?(?:[^/\\(]+ \()?(.+):(\d+):\d+\)?$/gm);
  return [...(syntax ? [syntax] : []), ...frames].map(([, file, line]) => ({ file, line: Number(line) }));
}

/**
 * @param {any} error JavaScript can throw anything.
 * @param {string} folder
 * @returns {Message}
 */
function faultMessage(error, folder) {
  const calls = callsIn(String(error?.stack ?? ""));
  let kind = "exception";
  let text = typeof error?.message === "string" ? error.message.split("\n")[0].slice(0, 400) : shortText(error);
  if (error instanceof Fault) {
    ({ kind, text } = error);
    if (error.place) calls.unshift(error.place);
  } else if (error?.name === "RangeError" && text.includes("call stack")) {
    kind = "recursion";
  } else if (String(error?.code).endsWith("MODULE_NOT_FOUND")) {
    kind = "module";
  } else if (BROWSER_NAME.test(text)) {
    [kind, text] = ["window", text.split(" ")[0]];
  }
  return { type: "fault", kind, name: String(error?.name ?? "throw"), text, calls: studentsCalls(calls, folder) };
}

module.exports = { Fault, callSites, callsHere, faultMessage, isStudents, shortText };
