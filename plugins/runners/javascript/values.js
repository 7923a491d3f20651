// Variables as small trees, however large or tangled their values are.
"use strict";

const { Canvas } = require("./canvas");
const { givenPolygons } = require("./shapes");

/** @typedef {number | string | import("./channel").Message} Tree */

const MOST_ITEMS = 40;
const LAST_ITEMS = 8;
const MOST_INNER_ITEMS = 10;
const MOST_NODES = 500;
const DEEPEST = 4;

/**
 * @template T
 * @param {Iterable<T>} items
 * @param {number} count
 */
function firstOf(items, count) {
  const first = [];
  for (const item of items) {
    if (first.length >= count) break;
    first.push(item);
  }
  return first;
}

/**
 * Getters are left out, as they would run the student's code.
 * @param {object} object
 * @returns {[string, unknown][]}
 */
function fieldsOf(object, keys = Object.keys(object)) {
  return keys.map((key) => [key, Object.getOwnPropertyDescriptor(object, key)?.value]);
}

class TreeBuilder {
  nodesLeft = MOST_NODES;

  /**
   * @param {any} value
   * @returns {Tree}
   */
  tree(value, depth = 0) {
    if (Number.isSafeInteger(value)) return value;
    if (typeof value === "string") return JSON.stringify(value.slice(0, 100));
    if (typeof value === "function") return "<function>";
    if (typeof value !== "object" || value === null) return String(value).slice(0, 100);

    const room = depth >= DEEPEST ? 0 : Math.max(Math.min(depth ? MOST_INNER_ITEMS : MOST_ITEMS, this.nodesLeft), 0);
    /** @type {(open: string, close: string, size: number, shown: unknown[], more?: object) => Tree} */
    const branch = (open, close, size, shown, more = {}) => {
      this.nodesLeft -= shown.length;
      const items = shown.map((item) => this.tree(item, depth + 1));
      return { open, close, items, ...(size > room && { size, gap: room }), ...more };
    };
    if (Array.isArray(value) || ArrayBuffer.isView(value)) {
      const list = /** @type {unknown[]} */ (value);
      if (list.length <= room || room < MOST_ITEMS) return branch("[", "]", list.length, firstOf(list, room));
      // The end of a long list matters too, as it may be a stack.
      const gap = room - LAST_ITEMS;
      return branch("[", "]", list.length, [...list.slice(0, gap), ...list.slice(-LAST_ITEMS)], { gap });
    }
    if (value instanceof Set) return branch("{", "}", value.size, firstOf(value, room));
    if (value instanceof Map) {
      const keys = firstOf(value.keys(), room).map((key) => (typeof key === "object" ? "{…}" : String(key)));
      return branch("{", "}", value.size, firstOf(value.values(), room), { keys });
    }
    const allKeys = Object.keys(value);
    const keys = allKeys.slice(0, room);
    const fields = fieldsOf(value, keys).map(([, field]) => field);
    const name = value.constructor?.name ?? "Object";
    const record = keys.some((key) => !/^-?\d/.test(key));
    return branch(name === "Object" ? "{" : `${name} {`, "}", allKeys.length, fields, { keys, record });
  }
}

/** @param {any} value */
function isData(value) {
  return value !== undefined && typeof value !== "function" && !(value instanceof Canvas) && !givenPolygons.has(value);
}

/**
 * @param {[string, unknown][]} variables
 * @param {unknown} self The value of `this`, whose fields are shown too.
 * @returns {[string, Tree][]}
 */
function treesOf(variables, self) {
  const hasFields = typeof self === "object" && self !== null && self !== globalThis;
  const fields = hasFields ? fieldsOf(self).slice(0, MOST_ITEMS) : [];
  return [...variables, ...fields.map(([name, value]) => /** @type {const} */ ([`this.${name}`, value]))]
    .filter(([, value]) => isData(value))
    .map(([name, value]) => [name, new TreeBuilder().tree(value)]);
}

module.exports = { treesOf };
