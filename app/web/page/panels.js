// The code, the tables, the legend and a pixel's reasons.

import { drawBadge } from "./board.js";
import { element, part } from "./elements.js";
import { leader, lesson, say } from "./lesson.js";

/** @typedef {import("./lesson.js").State} State */

/** @param {State} state of the leader */
export function showCode(state) {
  const code = part("code");
  if (!code.firstChild) code.append(...leader.code.map((line) => element("li", line)));
  for (const line of code.querySelectorAll("[aria-current]")) line.removeAttribute("aria-current");
  for (const number of state.step?.lines ?? []) {
    const line = /** @type {HTMLElement} */ (code.children[number - 1]);
    line.setAttribute("aria-current", "step");
    // The listing scrolls, and the page stays where it is.
    const below = line.offsetTop - code.scrollTop;
    if (below < 0 || below > code.clientHeight - line.offsetHeight) code.scrollTop += below - code.clientHeight / 2;
  }
}

/** @param {State} state of the leader */
export function showTables(state) {
  const mostRows = 12;
  const tables = state.tables.flatMap((rows, index) => {
    const { title, header, isStack, hidesEmpty } = leader.tables[index];
    if (hidesEmpty && rows.length === 0) return [];
    const headings = header.map((text) => Object.assign(element("th", text), { scope: "col" }));
    const body = (isStack ? [...rows].reverse() : rows).slice(0, mostRows).map(({ cells, marked }) => {
      const row = element("tr", ...cells.map((cell) => element("td", lesson.texts[cell])));
      return Object.assign(row, { className: marked ? "marked" : "" });
    });
    if (rows.length === 0 || rows.length > mostRows) {
      const rest = element("td", rows.length === 0 ? say("empty") : `+${rows.length - mostRows}`);
      body.push(element("tr", Object.assign(rest, { colSpan: header.length })));
    }
    const head = element("thead", element("tr", ...headings));
    return [element("table", element("caption", title), head, element("tbody", ...body))];
  });
  part("tables").replaceChildren(...tables);
}

/**
 * @param {string} text
 * @param {number} [kind]
 */
function legendEntry(text, kind) {
  const swatch = Object.assign(element("canvas"), { width: 40, height: 40, ariaHidden: "true" });
  drawBadge(/** @type {CanvasRenderingContext2D} */ (swatch.getContext("2d")), 0, 0, 40, kind);
  return element("span", swatch, text);
}

/** @param {State} state of the leader */
export function showLegend(state) {
  const { difference } = lesson;
  const waiting = new Set(lesson.runs.map((run) => run.waiting).filter((text) => text && state.step));
  part("legend").replaceChildren(...[...waiting].map((text) => legendEntry(text)));
  if (difference && state.position === Infinity) {
    const entries = difference.legend.flatMap((text, kind) => (text ? [legendEntry(text, kind)] : []));
    part("legend").append(element("span", difference.summary), " ", ...entries);
  }
}

/**
 * @param {import("./lesson.js").Pixel} pixel
 * @returns {string[] | undefined} its place, the verdict, and each run's account
 */
export function reasonsFor(pixel) {
  return lesson.reasons[pixel.join()]?.map((number) => lesson.texts[number]);
}

/** @param {import("./lesson.js").Pixel | undefined} pixel */
export function showReasons(pixel) {
  part("why").hidden = !pixel;
  if (!pixel) return;
  const [place, verdict, ...accounts] = reasonsFor(pixel) ?? [say("noReason"), ""];
  part("reasons").replaceChildren(
    element("p", element("b", place), " ", verdict),
    ...accounts.map((account, index) => element("p", element("b", lesson.runs[index].mark), " ", account)),
  );
}
