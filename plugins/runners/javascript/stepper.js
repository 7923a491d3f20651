// Follows the student's file: line by line at first, and paint by paint once that has cost enough.
"use strict";

const { callSites } = require("./faults");
const { STEPPER } = require("./instrument");
const { treesOf } = require("./values");

/** @typedef {import("./channel").Message} Message */
/** @typedef {{scope: import("./instrument").Scope, depth: number}} Call */
/** @typedef {(() => unknown)[]} Readers For `this`, and then for each of the scope's names. */

/**
 * A variable cannot be read before its declaration has run.
 * @param {() => unknown} read
 */
function valueIfAny(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}

class Stepper {
  /**
   * @param {string} file
   * @param {Message | undefined} bounds Without them, the run is not traced.
   * @param {import("./channel").Channel} channel
   */
  constructor(file, bounds, channel) {
    this.file = file;
    this.channel = channel;
    /** @type {import("./instrument").Scope[]} */
    this.scopes = [];
    this.bounds = bounds;
    this.linesLeft = 0;
    this.paintsLeft = 0;
    this.deadline = 0;
    this.depth = 0;
    /** The line last sent, while nothing has happened since. */
    this.quietLine = 0;
    /** @type {Map<string, string>} */
    this.lastSent = new Map();
    channel.setLineOfPaints(0);
    Object.defineProperty(globalThis, STEPPER, { value: this, configurable: true });
  }

  /** @param {import("./instrument").Scope[] | undefined} scopes Without them, only paints can be followed. */
  start(scopes) {
    if (!this.bounds) return;
    this.scopes = scopes ?? [];
    this.linesLeft = scopes ? this.bounds.lines : 0;
    this.paintsLeft = this.bounds.paints;
    this.deadline = Date.now() + 1000 * this.bounds.seconds;
  }

  isOn() {
    return this.paintsLeft > 0;
  }

  /** @param {Message} message */
  tell(message) {
    this.quietLine = 0;
    if (this.isOn()) this.channel.send({ ...message, line: this.currentLine() });
  }

  /** Call before each paint. */
  notePaint() {
    this.quietLine = 0;
    if (this.linesLeft > 0 || !this.isOn()) return;
    --this.paintsLeft;
    this.channel.setLineOfPaints(this.isOn() ? this.currentLine() : 0);
  }

  currentLine() {
    /** @type {(most: number) => number | null | undefined} */
    const amongLast = (most) => callSites(most).find((site) => site.getFileName() === this.file)?.getLineNumber();
    return amongLast(7) ?? amongLast(50) ?? 0;
  }

  /** @type {(scope: number) => Call | null} */
  onCall(scope) {
    this.quietLine = 0;
    return this.linesLeft > 0 ? { scope: this.scopes[scope], depth: ++this.depth } : null;
  }

  /** @type {(call: Call, line: number, readers: Readers | null) => void} */
  onLine(call, line, readers) {
    // A loop within one line is one step, unless it paints.
    if (line === this.quietLine && call.depth === this.depth) return;
    this.quietLine = line;
    this.depth = call.depth;
    this.report({ type: "line", line }, call, readers);
  }

  /** @type {(call: Call | null, result: unknown, readers: Readers) => unknown} */
  onReturn(call, result, readers) {
    if (call) {
      this.quietLine = 0;
      this.depth = call.depth - 1;
      this.report({ type: "return" }, call, readers);
    }
    return result;
  }

  /** @type {(message: Message, call: Call, readers: Readers | null) => void} */
  report(message, { scope: { names, ...scope }, depth }, readers) {
    if (this.linesLeft === 0) return;
    this.channel.send({ ...message, ...scope, depth, ...(readers && { variables: this.variables(names, readers) }) });
    if (--this.linesLeft === 0 || Date.now() > this.deadline) {
      this.linesLeft = 0;
      this.channel.send({ type: "enough" });
    }
  }

  /** @type {(names: string[], readers: Readers) => unknown[]} A value is left out if it is the one last sent. */
  variables(names, readers) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    const [self, ...values] = readers.map(valueIfAny);
    Error.stackTraceLimit = stackTraceLimit;

    const trees = treesOf(names.map((name, i) => [name, values[i]]), self);
    const before = this.lastSent;
    this.lastSent = new Map(trees.map(([name, tree]) => [name, JSON.stringify(tree)]));
    return trees.map(([name, tree]) => (this.lastSent.get(name) === before.get(name) ? [name] : [name, tree]));
  }
}

module.exports = { Stepper };
