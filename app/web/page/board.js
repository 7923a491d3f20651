// Draws one run's canvas, and says which pixel is tapped or chosen with the keys.

import { element, speak } from "./elements.js";
import { covers, lesson, nameOf, say } from "./lesson.js";

/**
 * @typedef {import("./lesson.js").Pixel} Pixel
 * @typedef {import("./lesson.js").Span} Span
 * @typedef {{row?: number, pointed?: Pixel[], chosen?: Pixel[], wrong?: Pixel[], asked?: Pixel}} Extras
 */

const ACTIVE = "#d55e00";
const ATTENTION = "#f0e442";
const WAITING = "#9fd3f2";
const DIFFERING = ["#56b4e9", "#e69f00", "#cc79a7"];

export const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/**
 * A slash, a ring or a cross on its colour, or with no kind the dot of a waiting pixel.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} left
 * @param {number} top
 * @param {number} side
 * @param {number} [kind]
 */
export function drawBadge(pen, left, top, side, kind) {
  pen.fillStyle = kind === undefined ? WAITING : DIFFERING[kind];
  pen.fillRect(left, top, side, side);
  pen.fillStyle = pen.strokeStyle = "#1c1c1c";
  pen.lineWidth = Math.max(side / 11, 0.8);
  const [near, far] = [side * 0.24, side * 0.76];
  pen.beginPath();
  if (kind === undefined) pen.fillRect(left + side * 0.39, top + side * 0.39, side * 0.22, side * 0.22);
  if (kind === 1) pen.arc(left + side / 2, top + side / 2, side * 0.26, 0, 2 * Math.PI);
  if (kind === 0 || kind === 2) {
    pen.moveTo(left + near, top + far);
    pen.lineTo(left + far, top + near);
  }
  if (kind === 2) {
    pen.moveTo(left + near, top + near);
    pen.lineTo(left + far, top + far);
  }
  if (side >= 5) pen.stroke();
}

export class Board {
  /**
   * @param {import("./lesson.js").Run} run
   * @param {(pixel: Pixel) => void} choose
   */
  constructor(run, choose) {
    this.run = run;
    this.canvas = element("canvas");
    this.canvas.tabIndex = 0;
    this.canvas.setAttribute("role", "application");
    this.canvas.setAttribute("aria-describedby", "canvas-keys");
    this.pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    this.count = element("small");
    this.title = `${run.mark} ${run.name}`.trim();
    this.figure = element("figure", element("figcaption", this.title, element("small", run.options), this.count));
    this.figure.append(this.canvas);
    this.cell = this.left = this.top = 0;
    this.isBlackboard = false;
    /** @type {Pixel} */
    this.cursor = [lesson.scene.width >> 1, lesson.scene.height >> 1];
    /** @type {import("./lesson.js").State} */
    this.state = { position: 0, painted: 0, spans: [], tables: [] };
    /** @type {Extras} */
    this.extras = {};

    this.canvas.addEventListener("click", (event) => {
      const row = Math.floor((event.offsetY - this.top) / this.cell);
      const x = Math.floor((event.offsetX - this.left) / this.cell);
      if (this.moveTo([x, lesson.scene.yUp ? lesson.scene.height - 1 - row : row])) choose(this.cursor);
    });
    this.canvas.addEventListener("keydown", (event) => {
      const up = lesson.scene.yUp ? 1 : -1;
      const offset = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, up], ArrowDown: [0, -up] }[event.key];
      if (offset) {
        this.moveTo([this.cursor[0] + offset[0], this.cursor[1] + offset[1]]);
        speak(say(covers(this.state.spans, this.cursor) ? "painted" : "unpainted", nameOf(this.cursor)));
        this.draw();
      } else if (event.key === "Enter" || event.key === " ") {
        choose(this.cursor);
      } else {
        return;
      }
      event.preventDefault();
    });
    for (const name of ["focus", "blur"]) this.canvas.addEventListener(name, () => this.draw());
  }

  /** @param {Pixel} pixel */
  moveTo([x, y]) {
    const isOnCanvas = x >= 0 && x < lesson.scene.width && y >= 0 && y < lesson.scene.height;
    if (isOnCanvas) this.cursor = [x, y];
    return isOnCanvas;
  }

  /**
   * @param {import("./lesson.js").State} state
   * @param {Extras} extras
   */
  show(state, extras) {
    this.state = state;
    this.extras = extras;
    const isResult = state.position === Infinity;
    this.count.textContent = isResult ? this.run.count : String(state.painted);
    this.canvas.setAttribute("aria-label", say("canvas", this.title, state.painted));
    this.draw();
  }

  /**
   * Where a pixel's centre is.
   * @param {number} x
   * @param {number} y
   * @returns {[number, number]}
   */
  at(x, y) {
    const row = lesson.scene.yUp ? lesson.scene.height - 1 - y : y;
    return [this.left + (x + 0.5) * this.cell, this.top + (row + 0.5) * this.cell];
  }

  /**
   * @param {number} y
   * @param {number} first
   * @param {number} last
   * @returns {[number, number, number, number]}
   */
  box(y, first, last) {
    const [left, top] = this.at(first - 0.5, y);
    return [left, top - this.cell / 2, (last - first + 1) * this.cell, this.cell];
  }

  /** @param {string} color */
  shown(color) {
    return (this.isBlackboard && { "#ffffff": "#16191e", "#000000": "#d2d3d5" }[color]) || color;
  }

  draw() {
    const { scene } = lesson;
    const width = this.canvas.clientWidth;
    if (width === 0) return;
    const ratio = devicePixelRatio;
    const type = width < 260 ? 8 : 11;
    this.isBlackboard = darkScheme.matches && !scene.isPicture && scene.background === "#ffffff";
    this.left = Math.round(type * (0.6 * String(scene.height).length + 0.4));
    this.top = scene.yUp ? 2 : type + 3;
    const exact = Math.min((width - this.left - 1) / scene.width, (width * 1.5) / scene.height);
    this.cell = exact >= 4 ? Math.floor(exact * ratio) / ratio : exact;
    this.canvas.width = Math.round(width * ratio);
    this.canvas.height = Math.round((scene.height * this.cell + type + 6) * ratio);
    this.pen.scale(ratio, ratio);
    this.pen.lineCap = this.pen.lineJoin = "round";
    this.pen.textAlign = "center";
    this.pen.textBaseline = "middle";
    this.drawCells();
    this.drawRulers(type);
    this.drawShapes(type + 2);
    this.drawMarks();
  }

  drawCells() {
    const { pen, cell, state, extras } = this;
    const { width, height, background } = lesson.scene;
    /** @type {(span: Span, color: string, border: string) => void} */
    const paint = ([y, first, last], color, border) => {
      pen.fillStyle = this.shown(color);
      pen.fillRect(...this.box(y, first, last));
      pen.strokeStyle = border;
      pen.lineWidth = cell < 14 ? 0.5 : 0.8;
      for (let x = first; cell >= 5 && x <= last; x++) pen.strokeRect(...this.box(y, x, x));
    };
    for (let y = 0; y < height; y++) paint([y, 0, width - 1, 0], background, "#80808038");
    const row = extras.row ?? state.step?.row;
    pen.fillStyle = this.isBlackboard ? "#f0e44230" : "#f0e44270";
    if (row !== undefined && row >= 0 && row < height) pen.fillRect(...this.box(row, 0, width - 1));
    for (const span of [...this.run.start, ...state.spans]) {
      const color = this.shown(lesson.texts[span[3]]);
      const isDark = parseInt(color.slice(3, 5), 16) < 150;
      paint(span, lesson.texts[span[3]], isDark ? "#ffffffa0" : "#00000070");
    }
    for (const [x, y] of extras.chosen ?? []) paint([y, x, x, 0], DIFFERING[1], "#00000070");

    /** @type {(x: number, y: number, inset: number, kind?: number) => void} */
    const badge = (x, y, inset, kind) => {
      const [left, top] = this.box(y, x, x);
      drawBadge(pen, left + inset, top + inset, cell - 2 * inset, kind);
    };
    for (const { pixel } of state.tables.flat()) {
      if (pixel) badge(...pixel, cell < 5 ? 0 : 0.5);
    }
    for (const [y, first, last, kind] of state.position === Infinity ? lesson.difference?.spans ?? [] : []) {
      for (let x = first; x <= last; x++) badge(x, y, cell < 5 ? 0 : cell * 0.16, kind);
    }
  }

  /** @param {number} type the size of the digits */
  drawRulers(type) {
    const { width, height, yUp } = lesson.scene;
    const steps = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000];
    const step = steps.find((each) => each * this.cell >= type * 0.75 * String(Math.max(width, height)).length) ?? 5000;
    this.pen.font = `${type}px system-ui, sans-serif`;
    this.pen.fillStyle = darkScheme.matches ? "#a6adb7" : "#565d66";
    const across = yUp ? this.top + height * this.cell + type / 2 + 3 : type / 2 + 1;
    for (let x = 0; x < width; x += step) this.pen.fillText(String(x), this.at(x, 0)[0], across);
    for (let y = 0; y < height; y += step) this.pen.fillText(String(y), this.left / 2 - 1, this.at(0, y)[1]);
  }

  /**
   * With a halo, so that it shows on any colour.
   * @param {string} color
   * @param {number} width
   * @param {() => void} trace
   */
  stroke(color, width, trace) {
    const scaled = width * Math.min(Math.max(this.cell / 20, 0.65), 1.4);
    this.pen.beginPath();
    trace();
    this.pen.strokeStyle = this.isBlackboard ? "#16191ec0" : "#ffffffd0";
    this.pen.lineWidth = scaled + 1.2;
    this.pen.stroke();
    this.pen.strokeStyle = color;
    this.pen.lineWidth = scaled;
    this.pen.stroke();
  }

  get ink() {
    return this.isBlackboard ? "#f2f3f5" : "#1c1c1c";
  }

  /** @param {number} type the size of the names */
  drawShapes(type) {
    const { pen } = this;
    const { rings } = lesson.scene;
    for (const ring of rings) {
      this.stroke(this.ink, 1.3, () => {
        for (const [x, y] of ring) pen.lineTo(...this.at(x, y));
        pen.closePath();
      });
    }
    pen.font = `bold ${type}px system-ui, sans-serif`;
    for (const ring of rings.flat().length <= 30 ? rings : []) {
      ring.forEach(([x, y, name], index) => {
        // Away from both edges, where there is most room.
        const [left, top] = this.at(x, y);
        const away = [ring.at(index - 1) ?? ring[0], ring[(index + 1) % ring.length]].map(([otherX, otherY]) => {
          const [otherLeft, otherTop] = this.at(otherX, otherY);
          return Math.atan2(top - otherTop, left - otherLeft);
        });
        const angle = Math.atan2(Math.sin(away[0]) + Math.sin(away[1]), Math.cos(away[0]) + Math.cos(away[1]));
        const reach = type * 0.6 + pen.measureText(name).width / 2;
        /** @type {[string, number, number]} */
        const label = [name, left + Math.cos(angle) * reach, top + Math.sin(angle) * type * 0.9];
        pen.strokeStyle = this.isBlackboard ? "#16191e" : "#ffffff";
        pen.lineWidth = 3;
        pen.strokeText(...label);
        pen.fillStyle = this.ink;
        pen.fillText(...label);
      });
    }
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   */
  dot(x, y, radius) {
    this.stroke("#1c1c1c", 1.2, () => this.pen.arc(...this.at(x, y), radius, 0, 2 * Math.PI));
    this.pen.fillStyle = ATTENTION;
    this.pen.fill();
  }

  drawMarks() {
    const { pen, cell, run, extras } = this;
    const { step, position } = this.state;
    /** @type {(edges: import("./lesson.js").Edge[] | undefined, width: number) => void} */
    const drawEdges = (edges, width) => this.stroke(ACTIVE, width, () => {
      for (const [x1, y1, x2, y2] of edges ?? []) {
        pen.moveTo(...this.at(x1, y1));
        pen.lineTo(...this.at(x2, y2));
      }
    });
    /** @type {(pixel: Pixel, color: string, width: number) => void} */
    const outline = ([x, y], color, width) => this.stroke(color, width, () => pen.rect(...this.box(y, x, x)));

    drawEdges(step?.active, 2.2);
    drawEdges(step?.edges, 3.6);
    for (const [, , , , crossing] of step?.active ?? []) {
      if (crossing !== undefined && step?.row !== undefined) this.dot(crossing, step.row, Math.max(cell / 7, 2));
    }
    if (run.seed) this.dot(...run.seed, Math.max(cell / 4, 2.5));
    if (run.leak && position >= run.leak[0]) {
      const centre = this.at(run.leak[1], run.leak[2]);
      this.stroke("#1c1c1c", 5, () => pen.arc(...centre, Math.max(cell * 0.65, 6), 0, 2 * Math.PI));
      pen.strokeStyle = ATTENTION;
      pen.lineWidth *= 0.6;
      pen.stroke();
    }
    for (const pixel of [...(step?.pixels ?? []), ...(extras.pointed ?? [])]) outline(pixel, ACTIVE, 2.6);
    for (const [x, y] of extras.wrong ?? []) {
      this.stroke(this.ink, 2.5, () => {
        for (const slope of [1, -1]) {
          pen.moveTo(...this.at(x - 0.25, y - 0.25 * slope));
          pen.lineTo(...this.at(x + 0.25, y + 0.25 * slope));
        }
      });
    }
    if (extras.asked) outline(extras.asked, this.ink, 3);
    if (this.canvas.matches(":focus-visible")) outline(this.cursor, this.ink, 1.6);
  }
}
