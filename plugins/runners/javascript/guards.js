// Sends what the student prints to standard error at once, and stops what would wait for a keyboard.
"use strict";

const { Console } = require("node:console");
const fs = require("node:fs");
const { Writable } = require("node:stream");
const { writeAll } = require("./channel");
const { Fault } = require("./faults");

/**
 * @param {string} kind
 * @param {string} text
 */
function refusal(kind, text) {
  return () => {
    throw new Fault(kind, text);
  };
}

function installGuards() {
  // Node's own streams may keep text until the event loop turns, which an endless loop never lets it do.
  const printed = new Writable({
    write(bytes, _encoding, done) {
      writeAll(2, bytes);
      done();
    },
  });
  for (const name of ["stdout", "stderr"]) Object.defineProperty(process, name, { value: printed });
  globalThis.console = new Console(printed);

  Object.defineProperty(process, "stdin", { get: refusal("input", "process.stdin") });
  Object.assign(globalThis, { prompt: refusal("input", "prompt()") });
  for (const name of /** @type {const} */ (["readFileSync", "readSync", "openSync"])) {
    const usual = /** @type {Function} */ (fs[name]);
    /** @type {(file: unknown, ...rest: unknown[]) => unknown} */
    const guarded = (file, ...rest) => {
      if (file === 0 || file === "/dev/stdin" || file === "/dev/tty") throw new Fault("input", `fs.${name}()`);
      return usual(file, ...rest);
    };
    Object.assign(fs, { [name]: guarded });
  }
  process.exit = refusal("exit", "");
  // Enough to see past the frames of the runner and of Node.
  Error.stackTraceLimit = 40;
}

module.exports = { installGuards };
