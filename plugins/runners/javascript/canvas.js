// The canvas that a fill paints on.
"use strict";

const { MOST_UNSENT, NO_COLOR } = require("./channel");
const { Fault } = require("./faults");
const { argbOf, colorOf, coordinate } = require("./shapes");

/** @typedef {import("./channel").Message} Message */

/** The pixels and the counts. The student's Canvas calls these with whole numbers only. */
class Picture {
  /**
   * @param {Message} job
   * @param {import("./channel").Channel} channel
   * @param {import("./stepper").Stepper} stepper
   */
  constructor(job, channel, stepper) {
    /** @type {number} */
    this.width = job.width;
    /** @type {number} */
    this.height = job.height;
    this.channel = channel;
    this.stepper = stepper;
    this.isTraced = stepper.isOn();
    /** Indexes into the palette. Empty until the first read, and most polygon fills make none. */
    this.pixels = new Int32Array(0);
    /** @type {string[]} */
    this.palette = [];
    /** @type {Map<number, number>} */
    this.indexes = new Map();
    this.reads = 0;
    this.readsOutside = 0;
    /** The last colour as it was given, as a number and as an index. */
    this.ink = NO_COLOR;
    this.inkArgb = 0;
    this.inkIndex = 0;
  }

  /** @param {number} argb */
  indexOf(argb) {
    let index = this.indexes.get(argb);
    if (index === undefined) this.indexes.set(argb, (index = this.palette.push(colorOf(argb)) - 1));
    return index;
  }

  /**
   * @param {number} y
   * @param {number} first
   * @param {number} last
   * @param {string} color
   */
  paint(y, first, last, color) {
    if (color !== this.ink) this.takeInk(color);
    if (this.isTraced) this.stepper.notePaint();
    const { channel, width } = this;
    channel.endSpan();
    if (channel.paintsEnd === MOST_UNSENT) channel.flush();
    // No call and no loop from here to the end of the record, so the heartbeat cannot come between.
    const { paints, paintsEnd: end } = channel;
    paints[end] = y;
    paints[end + 1] = first;
    paints[end + 2] = last;
    paints[end + 3] = this.inkArgb;
    channel.paintsEnd = end + 4;
    // Once it has read, each pixel must go into the picture too.
    if (!this.isTraced && this.pixels.length === 0) {
      channel.nextX = last + 1;
      channel.nextY = y;
      channel.nextColor = color;
    }
    if (this.pixels.length > 0 && y >= 0 && y < this.height && first < width && last >= 0) {
      if (first === last) this.pixels[y * width + first] = this.inkIndex;
      else this.pixels.fill(this.inkIndex, y * width + Math.max(first, 0), y * width + Math.min(last + 1, width));
    }
  }

  /** @param {string} color */
  takeInk(color) {
    this.inkArgb = argbOf(color);
    this.inkIndex = this.indexOf(this.inkArgb);
    this.ink = color;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  read(x, y) {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) {
      ++this.readsOutside;
      return null;
    }
    if (this.pixels.length === 0) this.fetch();
    ++this.reads;
    return this.palette[this.pixels[y * this.width + x]];
  }

  fetch() {
    this.channel.send({ type: "read" });
    this.channel.flush();
    const runs = this.channel.receive()?.data;
    const pixels = new Int32Array(this.width * this.height);
    for (let i = 0, at = 0; i < runs.length; i += 2) pixels.fill(this.indexOf(runs[i + 1]), at, (at += runs[i]));
    this.pixels = pixels;
  }
}

/**
 * Of the run that is under way. No method needs `this`, so a student may write `const put = canvas.setPixel`.
 * @type {{picture: Picture, channel: import("./channel").Channel, options: Message}}
 */
let run;

class Canvas {
  /**
   * @param {Message} job
   * @param {import("./channel").Channel} channel
   * @param {import("./stepper").Stepper} stepper
   */
  constructor(job, channel, stepper) {
    run = { picture: new Picture(job, channel, stepper), channel, options: job.options };
    this.width = run.picture.width;
    this.height = run.picture.height;
  }

  /** @type {(x: number, y: number) => boolean} */
  contains(x, y) {
    return x >= 0 && y >= 0 && x < run.picture.width && y < run.picture.height;
  }

  /** @type {(x: number, y: number) => string | null} */
  getPixel(x, y) {
    return run.picture.read(whole(x), whole(y));
  }

  /** @type {(x: number, y: number, color: string) => void} */
  setPixel(x, y, color) {
    const { channel } = run;
    // Most pixels only make the last span longer, and their coordinates then need no checking.
    if (x === channel.nextX && y === channel.nextY && color === channel.nextColor) ++channel.nextX;
    else run.picture.paint(whole(y), whole(x), whole(x), color);
  }

  /** @type {(y: number, first: number, last: number, color: string) => void} */
  fillSpan(y, first, last, color) {
    const [row, left, right] = [whole(y), whole(first), whole(last)];
    if (left <= right) run.picture.paint(row, left, right, color);
  }

  /** @type {(name: string) => string | number | boolean} */
  option(name) {
    if (!Object.keys(run.options).includes(name)) throw new Fault("option", String(name));
    return run.options[name];
  }

  /** @type {(...words: unknown[]) => void} */
  say(...words) {
    const { stepper } = run.picture;
    if (stepper.isOn()) stepper.tell({ type: "say", text: words.join(" ").slice(0, 400) });
  }

  /** @type {(y: number) => void} */
  setRow(y) {
    run.picture.stepper.tell({ type: "row", y: whole(y) });
  }

  readsMessage() {
    return { type: "reads", inside: run.picture.reads, outside: run.picture.readsOutside };
  }
}

/** @param {unknown} value Quick for a number that leaves room to add 1 to it. */
function whole(value) {
  return typeof value === "number" && (value << 1) >> 1 === value ? value | 0 : coordinate(value);
}

module.exports = { Canvas };
