// Calls a function now and then, even while the student's code is in an endless loop.
//
// No timer fires then, but a second thread can interrupt this one through the inspector.
"use strict";

const { Worker, isMainThread, workerData } = require("node:worker_threads");

const MILLISECONDS_BETWEEN_BEATS = 50;

class Heartbeat {
  /** @param {() => void} beat */
  constructor(beat) {
    this.isOn = new Int32Array(new SharedArrayBuffer(4));
    Object.defineProperty(globalThis, "fillscopeBeat", { value: () => this.isOn[0] && beat() });
    new Worker(__filename, { workerData: this.isOn, execArgv: [], stdout: true, stderr: true });
  }

  start() {
    Atomics.store(this.isOn, 0, 1);
    Atomics.notify(this.isOn, 0);
  }

  stop() {
    Atomics.store(this.isOn, 0, 0);
  }
}

/** @param {Int32Array} isOn */
function keepBeating(isOn) {
  const session = new (require("node:inspector").Session)();
  session.connectToMainThread();
  // Waiting for an answer does not keep a thread alive.
  setInterval(() => {}, 1 << 30);
  const beat = () => session.post("Runtime.evaluate", { expression: "fillscopeBeat()", silent: true }, wait);
  const wait = () => {
    Atomics.wait(isOn, 0, 0);
    setTimeout(() => (Atomics.load(isOn, 0) ? beat() : wait()), MILLISECONDS_BETWEEN_BEATS);
  };
  wait();
}

if (!isMainThread) keepBeating(workerData);

module.exports = { Heartbeat };
