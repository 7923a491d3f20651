// Keeps the place in the lesson, and moves it by buttons, keys and swipes.

import { Board, darkScheme } from "./board.js";
import { element, part, speak } from "./elements.js";
import { end, leader, lesson, say, stateOf } from "./lesson.js";
import { showCode, showLegend, showReasons, showTables } from "./panels.js";
import { Question } from "./quiz.js";

/** @typedef {import("./lesson.js").Pixel} Pixel */

const slider = /** @type {HTMLInputElement} */ (part("slider"));
const boards = lesson.runs.map((run) => new Board(run, choose));

let position = 0;
/** @type {Pixel | undefined} */
let asked;
/** @type {Question | undefined} */
let question;

/**
 * Unchanged text is left alone, or a screen reader would say it again.
 * @param {string} id
 * @param {string} text
 */
function write(id, text) {
  if (part(id).textContent !== text) part(id).textContent = text;
}

function show() {
  const state = stateOf(leader, position);
  const moments = lesson.moments.filter((moment) => moment.step === position);
  const isAsking = question !== undefined && !question.isOver;
  const place = state.step ? lesson.texts[state.step.place] : say(position === 0 ? "start" : "result");
  const opening = position === 0 ? `${leader.beginning} ${say("help")}` : leader.ending;
  write("place", `${leader.mark} ${place}`.trim());
  write("sentence", question && isAsking ? question.text : state.step ? lesson.texts[state.step.text] : opening);
  write("callout", isAsking ? "" : moments.map((moment) => moment.text).join(" "));
  slider.value = String(position);
  slider.setAttribute("aria-valuetext", place);

  // A question gets the whole width, so that a finger can tell its pixels apart.
  for (const board of boards) board.figure.hidden = question !== undefined && board.run !== leader;
  for (const board of boards) {
    board.show(stateOf(board.run, position), {
      asked,
      pointed: moments.flatMap((moment) => (moment.pixel ? [moment.pixel] : [])),
      row: question?.row,
      chosen: isAsking ? question?.chosen : [],
      wrong: question?.isOver ? [...question.missed, ...question.extra] : [],
    });
  }
  showCode(state);
  showTables(state);
  showLegend(state);
  showReasons(asked);
  part("predict").hidden = isAsking || !Question.after(position % end);
  part("check").hidden = !isAsking;
  part("leave").hidden = !question;
}

/** @param {number} wanted */
function go(wanted) {
  position = Math.min(Math.max(wanted, 0), end);
  question = undefined;
  write("verdict", "");
  show();
}

/** @param {Pixel} pixel */
function choose(pixel) {
  if (question && !question.isOver) {
    speak(question.toggle(pixel));
    return show();
  }
  asked = pixel;
  show();
  speak(part("reasons").textContent ?? "");
  part("why").scrollIntoView({ block: "nearest" });
}

function predict() {
  asked = undefined;
  const next = Question.after(position % end);
  go(next?.position ?? position);
  question = next;
  show();
  const board = boards[lesson.lead];
  board.moveTo([0, question?.row ?? board.cursor[1]]);
  board.canvas.focus();
}

function check() {
  if (!question) return;
  write("verdict", question.check());
  if (question.isOver) position = question.answeredAt;
  show();
  if (question.isOver) part(part("predict").hidden ? "leave" : "predict").focus();
}

function goToNextMoment() {
  go(lesson.moments.find((moment) => moment.step > position % end)?.step ?? end);
}

/** @type {[id: string, word: string, action: () => void][]} */
const buttons = [
  ["to-start", "toStart", () => go(0)],
  ["back", "back", () => go(position - 1)],
  ["forward", "forward", () => go(position + 1)],
  ["next-moment", "nextMoment", goToNextMoment],
  ["to-result", "toResult", () => go(end)],
  ["predict", leader.seed ? "predictPixel" : "predictRow", predict],
  ["check", "check", check],
  ["leave", "goOn", () => {
    go(position);
    part("forward").focus();
  }],
  ["close-why", "close", () => {
    asked = undefined;
    show();
    boards[lesson.lead].canvas.focus();
  }],
];
for (const [id, word, action] of buttons) {
  const button = part(id);
  if (button.firstChild) button.title = button.ariaLabel = say(word);
  else button.textContent = say(word);
  button.addEventListener("click", action);
}

document.addEventListener("keydown", (event) => {
  /** @type {Record<string, number | undefined>} */
  const targets = {
    ArrowRight: position + 1, PageDown: position + 1, ArrowLeft: position - 1, PageUp: position - 1, Home: 0, End: end,
  };
  const wanted = event.key === " " && event.target === document.body ? position + 1 : targets[event.key];
  // A canvas has its own use for the arrows, and so has the listing, which scrolls.
  const isTaken = event.defaultPrevented || (event.target === part("code") && event.key.startsWith("Arrow"));
  if (wanted === undefined || isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  go(wanted);
});

let touchedAt = { clientX: 0, clientY: 0 };
part("stage").addEventListener("touchstart", (event) => (touchedAt = event.touches[0]), { passive: true });
part("stage").addEventListener("touchend", (event) => {
  const across = event.changedTouches[0].clientX - touchedAt.clientX;
  const down = event.changedTouches[0].clientY - touchedAt.clientY;
  const isZoomed = (visualViewport?.scale ?? 1) > 1;
  if (!question && !isZoomed && Math.abs(across) > Math.max(40, 2 * Math.abs(down))) go(position - Math.sign(across));
});

slider.max = String(end);
slider.ariaLabel = part("controls").ariaLabel = say("step");
slider.addEventListener("input", () => go(slider.valueAsNumber));
part("marks").append(...lesson.moments.map(({ step, isMajor }) => {
  const mark = Object.assign(element("i"), { className: isMajor ? "major" : "" });
  mark.style.left = `${(100 * step) / end}%`;
  return mark;
}));
part("next-moment").hidden = lesson.moments.length === 0;
part("boards").append(...boards.map((board) => board.figure));
boards[lesson.lead].figure.classList.toggle("lead", boards.length > 1);
write("code-title", `${leader.mark} ${say("code")}`.trim());
write("why-title", say("why"));
write("canvas-keys", say("canvasKeys"));
write("notes", lesson.notes.join("\n"));
write("output-title", say("printed"));
write("printed", lesson.runs.map((run) => run.printed).join(""));
part("output").hidden = !part("printed").textContent;

addEventListener("resize", show);
darkScheme.addEventListener("change", show);
show();
