// What Fillscope recorded, and the state of a run after any number of its steps. A number that stands for a text
// or a colour is an index into `texts`.

/**
 * @typedef {[x: number, y: number]} Pixel
 * @typedef {[y: number, first: number, last: number, color: number]} Span
 * @typedef {[x1: number, y1: number, x2: number, y2: number, crossing?: number]} Edge
 * @typedef {{cells: number[], marked?: boolean, pixel?: Pixel}} Row
 * @typedef {[table: number, dropped: number, kept: number, ...added: Row[]]} Change
 * @typedef {{text: number, place: number, painted: number, row?: number, lines?: number[], writes?: Span[],
 *   active?: Edge[], edges?: Edge[], pixels?: Pixel[], changes?: Change[]}} Step
 * @typedef {{title: string, header: string[], isStack: boolean, waits: boolean, hidesEmpty: boolean}} Table
 * @typedef {{mark: string, name: string, options: string, code: string[], tables: Table[], start: Span[],
 *   result: Span[], steps: Step[], count: string, beginning: string, ending: string, printed: string,
 *   waiting: string, seed?: Pixel, leak?: [step: number, x: number, y: number]}} Run
 * @typedef {{width: number, height: number, yUp: boolean, background: string, isPicture: boolean,
 *   rings: [x: number, y: number, name: string][][]}} Scene
 * @typedef {{step: number, text: string, isMajor: boolean, pixel?: Pixel}} KeyMoment
 * @typedef {{words: Record<string, string>, texts: string[], scene: Scene, runs: Run[], lead: number,
 *   following: number[], moments: KeyMoment[], reasons: Record<string, number[] | undefined>, notes: string[],
 *   difference?: {summary: string, spans: Span[], legend: string[]}}} Lesson
 * @typedef {{position: number, painted: number, step?: Step, spans: Span[], tables: Row[][]}} State
 */

/** @type {Lesson} */
export const lesson = JSON.parse(document.getElementById("data")?.textContent ?? "");

export const leader = lesson.runs[lesson.lead];

/** The position of the result, after the last step. */
export const end = leader.steps.length + 1;

/**
 * One of the page's own sentences, with %1 and %2 filled in.
 * @param {string} key
 * @param {(string | number)[]} values
 */
export function say(key, ...values) {
  return lesson.words[key].replace(/%(\d)/g, (_, number) => String(values[number - 1]));
}

/** @param {Pixel} pixel */
export function nameOf([x, y]) {
  return `(${x},\u00a0${y})`;
}

/**
 * @param {Span[]} spans
 * @returns {Set<string>} "x,y" for each pixel
 */
export function pixelsOf(spans) {
  const pixels = new Set();
  for (const [y, first, last] of spans) {
    for (let x = first; x <= last; x++) pixels.add(`${x},${y}`);
  }
  return pixels;
}

/**
 * @param {Span[]} spans
 * @param {Pixel} pixel
 */
export function covers(spans, [x, y]) {
  return spans.some((span) => span[0] === y && span[1] <= x && x <= span[2]);
}

/**
 * @param {Run} run
 * @param {number} position in the steps of the leader
 * @returns {State}
 */
export function stateOf(run, position) {
  if (position >= end) {
    const painted = run.result.reduce((sum, [, first, last]) => sum + last - first + 1, 0);
    return { position: Infinity, painted, spans: run.result, tables: [] };
  }
  const done = run.steps.slice(0, run === leader ? position : lesson.following[position]);
  /** @type {Row[][]} */
  const tables = run.tables.map(() => []);
  for (const [table, dropped, kept, ...added] of done.flatMap((step) => step.changes ?? [])) {
    tables[table].splice(0, dropped);
    tables[table].splice(kept, Infinity, ...added);
  }
  const step = done.at(-1);
  const spans = done.flatMap((each) => each.writes ?? []);
  return { position: done.length, painted: step?.painted ?? 0, step, spans, tables };
}
