/** Runs jobs in the session, and shows their output and progress. */
import { element, find, onClick } from "./dom.js";
import { ask } from "./server.js";
/** @import {Answer, Problem, Status, Tail} from "./server.js" */

const KEPT_ENTRIES = 1500;
const KEPT_CHARACTERS = 250_000;

const output = find("output", HTMLElement);
const progress = find("progress", HTMLElement);
const stop = onClick("stop", () => {
  stops++;
  return ask("stop");
});
onClick("clear", () => {
  output.replaceChildren();
  characters = 0;
});

/** How often Stop was pressed, by which a series of jobs knows to end. */
export let stops = 0;
let next = 0;
let characters = 0;

/**
 * Starts a job and follows it to its end.
 * @param {string} route
 * @param {object} fields
 * @param {Problem[]} problems takes the job's messages
 * @returns {Promise<Answer>}
 */
export async function perform(route, fields, problems = []) {
  const job = await ask(route, fields);
  const answer = await follow(problems);
  return answer?.job === job ? /** @type {Answer} */ (answer) : { job, steps: [], complete: false };
}

/**
 * Shows output until the session is idle.
 * @param {Problem[]} problems
 */
export async function follow(problems = []) {
  try {
    for (;;) {
      /** @type {Status} */
      const status = await ask("poll", { from: next });
      show(status.output);
      problems.push(...status.output.entries.flatMap((entry) => entry.problem ?? []));
      problems.splice(KEPT_ENTRIES);
      if (!status.busy) {
        return status.answer;
      }
      stop.disabled = false;
      progress.textContent = `Running: ${status.progress}`;
    }
  } finally {
    stop.disabled = true;
    progress.textContent = "";
  }
}

/** @param {Tail} tail */
function show(tail) {
  if (tail.next <= next) {
    return;
  }
  const fresh = tail.entries.slice(next - tail.next);
  const atEnd = output.scrollHeight - output.scrollTop - output.clientHeight < 40;
  next = tail.next;
  if (tail.skipped > 0) {
    // What came before the gap goes too, so that the transcript is always one unbroken piece.
    output.replaceChildren();
    characters = 0;
  }
  for (const entry of fresh) {
    output.append(element("span", entry.kind, entry.text));
    characters += entry.text.length;
  }
  trim(tail.skipped > 0);
  if (atEnd || fresh.some((entry) => entry.kind === "typed")) {
    output.scrollTop = output.scrollHeight;
  }
}

const cut = element("span", "note", "Earlier output is not kept. `modulo run` prints all of it.\n");

/** @param {boolean} skipped */
function trim(skipped) {
  const tooLong = () => characters > KEPT_CHARACTERS || output.childNodes.length > KEPT_ENTRIES;
  if (skipped || tooLong()) {
    cut.remove();
    while (tooLong() && output.firstChild) {
      characters -= output.firstChild.textContent?.length ?? 0;
      output.firstChild.remove();
    }
    output.prepend(cut);
  }
}
