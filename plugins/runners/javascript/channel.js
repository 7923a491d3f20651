// The messages to and from Fillscope.
"use strict";

// Taken now, before the guards replace them.
const { readSync, writeSync } = require("node:fs");

/** @typedef {Record<string, any>} Message */

const MOST_UNSENT = 1 << 14;
const NO_COLOR = "no colour is this text";

/**
 * A pipe that some library has made non-blocking asks to be tried again.
 * @param {() => number} transfer
 */
function patiently(transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = /** @type {NodeJS.ErrnoException} */ (error);
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/**
 * @param {number} descriptor
 * @param {Uint8Array} bytes
 */
function writeAll(descriptor, bytes) {
  for (let done = 0; done < bytes.length; ) done += patiently(() => writeSync(descriptor, bytes, done));
}

class Channel {
  constructor() {
    this.mark = process.env.FILLSCOPE_MARK;
    this.unread = Buffer.alloc(0);
    /** @type {Buffer[]} */
    this.unwritten = [];
    /** Four numbers for each paint that is not sent yet: y, first, last and colour. */
    this.paints = new Int32Array(MOST_UNSENT);
    this.paintsEnd = 0;
    /** The pixel and colour that would only make the last of them longer. */
    this.nextX = 0;
    this.nextY = 0;
    this.nextColor = NO_COLOR;
    /** The line that made them, or 0 if that is not told. */
    this.lineOfPaints = 0;
    /** The heartbeat may interrupt any function, and must then keep out. */
    this.isInUse = false;
    /** @type {Message | null} What it had to say then. It goes out with the next flush. */
    this.postponed = null;
  }

  /** @returns {Message | null} */
  receive() {
    const pieces = [this.unread];
    while (!pieces[pieces.length - 1].includes("\n")) {
      const piece = Buffer.allocUnsafe(1 << 16);
      const length = patiently(() => readSync(0, piece));
      if (length === 0) return null;
      pieces.push(piece.subarray(0, length));
    }
    const bytes = Buffer.concat(pieces);
    const end = bytes.indexOf("\n");
    const message = JSON.parse(bytes.toString("utf8", 0, end));
    const data = Buffer.alloc(message.bytes ?? 0);
    let done = bytes.copy(data, 0, end + 1);
    this.unread = bytes.subarray(end + 1 + done);
    while (done < data.length) {
      const length = patiently(() => readSync(0, data, done, data.length - done, null));
      if (length === 0) return null;
      done += length;
    }
    message.data = new Int32Array(data.buffer, data.byteOffset, data.length / 4);
    return message;
  }

  /** @param {Message} message */
  send(message) {
    this.exclusively(() => {
      this.queuePaints();
      this.unwritten.push(this.encode(message));
    });
    if (this.unwritten.length > 64) this.flush();
  }

  /** @param {number} line */
  setLineOfPaints(line) {
    if (line === this.lineOfPaints) return;
    this.exclusively(() => this.queuePaints());
    this.lineOfPaints = line;
  }

  flush() {
    this.exclusively(() => {
      this.queuePaints();
      if (this.postponed) this.unwritten.push(this.encode(this.postponed));
      this.postponed = null;
      writeAll(1, Buffer.concat(this.unwritten));
      this.unwritten = [];
    });
  }

  queuePaints() {
    if (this.paintsEnd === 0) return;
    this.endSpan();
    const bytes = this.paintsEnd * 4;
    const header = this.encode({ type: "paint", line: this.lineOfPaints, bytes });
    this.unwritten.push(header, Buffer.from(this.paints.buffer.slice(0, bytes)));
    this.paintsEnd = 0;
  }

  /** Writes down how far the last span has grown, and lets it grow no more. */
  endSpan() {
    if (this.nextColor !== NO_COLOR) this.paints[this.paintsEnd - 2] = this.nextX - 1;
    this.nextColor = NO_COLOR;
  }

  /** @param {Message} message */
  encode(message) {
    return Buffer.from(`${this.mark}${JSON.stringify(message)}\n`);
  }

  /** @param {() => void} action */
  exclusively(action) {
    this.isInUse = true;
    try {
      action();
    } finally {
      this.isInUse = false;
    }
  }
}

module.exports = { Channel, MOST_UNSENT, NO_COLOR, writeAll };
