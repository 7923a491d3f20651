// Asks what is painted next. The answer is whatever the recorded steps go on to paint.

import { covers, end, leader, lesson, nameOf, pixelsOf, say } from "./lesson.js";
import { reasonsFor } from "./panels.js";

/** @typedef {import("./lesson.js").Pixel} Pixel */

/** @param {string} key */
function pixelOf(key) {
  return /** @type {Pixel} */ (key.split(",").map(Number));
}

export class Question {
  /**
   * About the steps after this position: those that paint the next row, or for a seed fill the next that paints.
   * @param {number} position
   * @returns {Question | undefined}
   */
  static after(position) {
    const first = leader.steps.findIndex((step, index) => index >= position && step.writes);
    const row = leader.steps[first]?.writes?.[0][0];
    if (row === undefined) return undefined;
    let last = first;
    for (let index = first + 1; !leader.seed && index < end - 1; index++) {
      const { writes } = leader.steps[index];
      if (writes && !writes.every(([y]) => y === row)) break;
      if (writes) last = index;
    }
    const spans = leader.steps.slice(first, last + 1).flatMap((step) => step.writes ?? []);
    const isOneRow = !leader.seed && spans.every(([y]) => y === row);
    // A seed fill is asked just before it paints, while its stack shows where it is.
    return new Question(leader.seed ? first : position, last + 1, spans, isOneRow ? row : undefined);
  }

  /**
   * @param {number} position at which it is asked
   * @param {number} answeredAt
   * @param {import("./lesson.js").Span[]} spans
   * @param {number | undefined} row
   */
  constructor(position, answeredAt, spans, row) {
    this.position = position;
    this.answeredAt = answeredAt;
    this.row = row;
    this.text = row === undefined ? say("askPixel") : say("askRow", row);
    this.answer = pixelsOf(spans);
    /** @type {Set<string>} */
    this.marks = new Set();
    this.tries = 0;
    this.isOver = false;
  }

  get chosen() {
    return [...this.marks].map(pixelOf);
  }

  get missed() {
    return [...this.answer].filter((key) => !this.marks.has(key)).map(pixelOf);
  }

  get extra() {
    return [...this.marks].filter((key) => !this.answer.has(key)).map(pixelOf);
  }

  /**
   * A finger is wider than a row, so only its column counts.
   * @param {Pixel} pixel
   * @returns {string} what was done
   */
  toggle([x, y]) {
    /** @type {Pixel} */
    const pixel = [x, this.row ?? y];
    if (!this.marks.delete(pixel.join())) this.marks.add(pixel.join());
    return say(this.marks.has(pixel.join()) ? "marked" : "unmarked", nameOf(pixel));
  }

  /** The first wrong answer gets another try, and the second its reasons. */
  check() {
    const { missed, extra } = this;
    this.tries++;
    this.isOver = this.tries > 1 || missed.length + extra.length === 0;
    if (missed.length + extra.length === 0) return `✓ ${say("right")}`;
    if (!this.isOver) return say("tryAgain", missed.length, extra.length);

    const mostTold = 2;
    const accountOf = (/** @type {Pixel} */ pixel) => reasonsFor(pixel)?.[2 + lesson.lead] ?? "";
    return [
      ...missed.slice(0, mostTold).map((pixel) => `✗ ${say("missed", nameOf(pixel))} ${accountOf(pixel)}`),
      ...extra.slice(0, mostTold).map((pixel) => {
        // The account of a pixel that is painted at another time would seem to contradict this.
        return `✗ ${say("extra", nameOf(pixel))} ${covers(leader.result, pixel) ? "" : accountOf(pixel)}`;
      }),
    ].join("\n");
  }
}
