// Runs a JavaScript file as a Fillscope plugin. docs/programs.md describes the protocol.
"use strict";

const { Canvas } = require("./canvas");
const { Channel } = require("./channel");
const { callsHere, faultMessage } = require("./faults");
const { installGuards } = require("./guards");
const { Heartbeat } = require("./heartbeat");
const { colorOf, polygonOf } = require("./shapes");
const { Stepper } = require("./stepper");
const { StudentFile } = require("./student");

/** @typedef {import("./channel").Message} Message */

const PROTOCOL = 1;

class Session {
  /**
   * @param {Channel} channel
   * @param {Message} load
   */
  constructor(channel, load) {
    this.channel = channel;
    this.file = new StudentFile(load.file, load.source);
    /** @type {Canvas | null} */
    this.canvas = null;
    this.heartbeat = new Heartbeat(() => this.reportProgress());
  }

  /** @param {Message} request */
  async answer(request) {
    this.canvas = null;
    this.heartbeat.start();
    /** @type {Message} */
    let answer;
    try {
      answer = await Promise.race([request.type === "load" ? this.describe() : this.run(request), uncaughtError()]);
    } catch (error) {
      answer = faultMessage(error, this.file.folder);
    }
    this.heartbeat.stop();
    if (request.type === "load") Object.assign(answer, { protocol: PROTOCOL, files: [...this.file.filesBeside()] });
    this.sendReads();
    this.channel.send(answer);
    this.channel.flush();
  }

  /** So that a run that is stopped keeps its pixels, and its line is known. */
  reportProgress() {
    const calls = callsHere(this.file.folder);
    if (calls.length > 0) this.channel.postponed = { type: "at", calls };
    // A loop that paints without end spends nearly all its time there, waiting for the pipe.
    if (this.channel.isInUse) return;
    this.sendReads();
    this.channel.flush();
  }

  sendReads() {
    if (this.canvas) this.channel.send(this.canvas.readsMessage());
  }

  /** @returns {Promise<Message>} */
  async describe() {
    const { kind, declarations } = await this.file.execute();
    return { type: "description", kind, ...declarations };
  }

  /**
   * @param {Message} job
   * @returns {Promise<Message>}
   */
  async run(job) {
    const stepper = new Stepper(this.file.path, job.trace, this.channel);
    const followed = job.trace ? this.file.instrumented() : null;
    const { kind, entry } = await this.file.execute(followed?.source);
    stepper.start(followed?.scopes);
    const canvas = (this.canvas = new Canvas(job, this.channel, stepper));
    if (kind === "seed") await finish(entry(canvas, ...job.seed, colorOf(job.fill), colorOf(job.boundary)));
    for (const [index, polygon] of job.polygons.entries()) {
      stepper.tell({ type: "polygon", index });
      await finish(entry(canvas, polygonOf(polygon)));
    }
    return { type: "done" };
  }
}

/**
 * A fill that was written to be animated is async, or a generator.
 * @param {any} result
 */
async function finish(result) {
  if (result?.[Symbol.toStringTag]?.endsWith("Generator")) while (!(await result.next()).done);
  await result;
}

/** @returns {Promise<never>} Rejects with what a timer or another callback of the student's throws. */
function uncaughtError() {
  process.removeAllListeners("uncaughtException");
  return new Promise((_, reject) => process.on("uncaughtException", reject));
}

async function serve() {
  const channel = new Channel();
  channel.send({ type: "ready" });
  channel.flush();
  let request = channel.receive();
  if (!request) return;
  installGuards();
  const session = new Session(channel, request);
  for (; request; request = channel.receive()) await session.answer(request);
  // An exit would wait for the heartbeat's inspector, and say so.
  process.kill(process.pid);
}

serve();
