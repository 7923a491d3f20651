// The polygons and colours that a fill is given.
"use strict";

const { Fault, shortText } = require("./faults");

/** @typedef {{rings: Point[][], vertices: Point[], edges: Point[][], color: string, rule: string}} Polygon */

const FARTHEST = 1e9;
/** @type {WeakSet<object>} */
const givenPolygons = new WeakSet();

/** It reads as a pair too, as much existing code expects. */
class Point {
  /**
   * @param {number} x
   * @param {number} y
   */
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }

  get 0() {
    return this.x;
  }

  get 1() {
    return this.y;
  }

  [Symbol.iterator]() {
    return [this.x, this.y].values();
  }
}
// So that it prints as the plain {x, y} that it stands for.
Object.defineProperty(Point, "name", { value: "Object" });

/**
 * @param {import("./channel").Message} message
 * @returns {Polygon}
 */
function polygonOf(message) {
  const rings = /** @type {number[][][]} */ (message.rings).map((ring) => ring.map(([x, y]) => new Point(x, y)));
  const polygon = {
    rings,
    vertices: [...(rings[0] ?? [])],
    edges: rings.flatMap((ring) => ring.map((point, i) => [point, ring[(i + 1) % ring.length]])),
    color: colorOf(message.color),
    rule: message.rule,
  };
  givenPolygons.add(polygon);
  return polygon;
}

/** @param {number} argb */
function colorOf(argb) {
  const digits = (argb >>> 0).toString(16).padStart(8, "0");
  const text = `#${digits.slice(2)}${digits.startsWith("ff") ? "" : digits.slice(0, 2)}`;
  // V8 keeps one copy of each key, and compares those by their addresses.
  return Object.keys({ [text]: 0 })[0];
}

/** @param {unknown} color */
function argbOf(color) {
  const channels = /^rgb\( *(\d+)[, ]+(\d+)[, ]+(\d+) *\)$/.exec(String(color))?.slice(1).map(Number);
  if (channels?.every((channel) => channel < 256)) return channels.reduce((argb, next) => (argb << 8) | next, 255);
  if (typeof color !== "string" || !/^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(color)) {
    throw new Fault("color", shortText(color));
  }
  const digits = color.length === 4 ? color.slice(1).replace(/./g, "$&$&") : color.slice(1);
  return parseInt((digits.slice(6) || "ff") + digits.slice(0, 6), 16) | 0;
}

/** @param {unknown} value */
function coordinate(value) {
  const number = typeof value === "bigint" ? Number(value) : value;
  if (typeof number !== "number" || !Number.isFinite(number)) throw new Fault("not-a-number", shortText(value));
  if (!Number.isInteger(number)) throw new Fault("not-whole", String(number));
  return Math.max(-FARTHEST, Math.min(number, FARTHEST)) | 0;
}

module.exports = { argbOf, colorOf, coordinate, givenPolygons, polygonOf };
