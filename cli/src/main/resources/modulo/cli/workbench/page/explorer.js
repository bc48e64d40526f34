/** The part of the state graph that has been unfolded, and the user's walk through it. */
import * as canvas from "./canvas.js";
import { brief, button, element, find, notify, onClick } from "./dom.js";
import { perform, stops } from "./jobs.js";
import { outline } from "./proof.js";
import { actor, tree } from "./spaces.js";
/** @import {Start, State, Step} from "./server.js" */

const FIRST_STEPS = 25;
const MOST_STEPS = 400;
const STATES_PER_LEVEL = 40;
const STEPS_PER_FINISH = 100;

/** @typedef {{state: State, steps: Step[], limit: number, complete: boolean}} Known */

/** @type {Map<number, Known>} */
const known = new Map();
/** The states that were visited in a row, each one step after the last. @type {Known[]} */
let walk = [];
let graph = 0;
let moduleName = "";
/** Clicks take turns, since the session does one job at a time. @type {Promise<unknown>} */
let turn = Promise.resolve();

const details = find("details", HTMLElement);
const graphTab = onClick("show-graph", () => showTab(false));
const spacesTab = onClick("show-spaces", () => showTab(true));
const level = onClick("level", () => inTurn(unfoldLevel));
const restart = onClick("restart", () => inTurn(() => visit(0)));
const back = onClick("back", () => inTurn(() => visit(walk.at(-2)?.state.number ?? 0, -2)));
const step = onClick("step", () => inTurn(() => advance(1)));
const finish = onClick("finish", () => inTurn(() => advance(STEPS_PER_FINISH)));
onClick("fit", canvas.fit);
canvas.listen(
  (state) => inTurn(() => visit(state)),
  (state, chosen) => inTurn(() => prove(state, chosen)),
);

/**
 * Shows a new graph, if a job has made one.
 * @param {Start | undefined} start
 */
export function begin(start) {
  if (start) {
    graph = start.graph;
    moduleName = start.module;
    known.clear();
    const first = learn(start.state);
    canvas.begin(start.state);
    spacesTab.disabled = !start.state.spaces;
    walk = [first];
    show(first);
    showTab(!spacesTab.disabled);
  }
  // A state of SCCP+E has few steps, and the tree needs them. Any other waits for a click.
  return start?.state.spaces && inTurn(() => visit(0));
}

/**
 * Does work after the work of earlier clicks, unless its graph has gone or Stop was pressed.
 * @param {() => Promise<void>} work
 */
function inTurn(work) {
  const wanted = stillWanted();
  const done = turn.then(() => (wanted() ? work() : undefined));
  turn = done.catch(() => {});
  return done;
}

function stillWanted() {
  const [stopsThen, graphThen] = [stops, graph];
  return () => stops === stopsThen && graph === graphThen;
}

/** @param {boolean} spaces */
function showTab(spaces) {
  find("spaces-view", HTMLElement).hidden = !spaces;
  find("graph-view", HTMLElement).hidden = spaces;
  spacesTab.ariaPressed = String(spaces);
  graphTab.ariaPressed = String(!spaces);
  canvas.arrange();
}

/** @param {State} state */
function learn(state) {
  const entry = known.get(state.number) ?? { state, steps: [], limit: 0, complete: false };
  known.set(state.number, entry);
  return entry;
}

/**
 * @param {Known} entry
 * @param {number} limit
 */
async function unfold(entry, limit) {
  const { steps, complete } = await perform("unfold", { graph, state: entry.state.number, limit });
  if (steps.length >= entry.steps.length) {
    Object.assign(entry, { steps, complete, limit });
    steps.forEach((each) => learn(each.target));
    canvas.addSteps(entry.state.number, steps, complete);
    canvas.arrange();
  }
}

/**
 * Moves to a state, and unfolds it.
 * @param {number} number
 * @param {number} [kept] how much of the walk comes before it, as `slice` counts
 */
async function visit(number, kept) {
  const entry = known.get(number);
  const follows = number !== 0 && walk.at(-1)?.steps.some((each) => each.target.number === number);
  if (entry) {
    if (entry !== walk.at(-1) || kept !== undefined) {
      walk = [...walk.slice(0, kept ?? (follows ? walk.length : 0)), entry];
    }
    show(entry);
    if (entry.limit === 0) {
      await unfold(entry, FIRST_STEPS);
      show(entry);
    }
  }
}

/** @param {number} count */
async function advance(count) {
  const wanted = stillWanted();
  for (let left = count; wanted(); left--) {
    const first = walk.at(-1)?.steps[0];
    if (!first || left === 0) {
      if (first && count > 1) {
        notify(`There is no end after ${count} more steps: the program may never end.`);
      }
      return;
    }
    await visit(first.target.number, walk.length);
  }
}

async function unfoldLevel() {
  const wanted = stillWanted();
  for (const entry of folded().slice(0, STATES_PER_LEVEL)) {
    if (wanted()) {
      await unfold(entry, FIRST_STEPS);
    }
  }
  show(walk[walk.length - 1]);
}

function folded() {
  return [...known.values()].filter((entry) => entry.limit === 0);
}

/**
 * @param {number} state
 * @param {Step} chosen
 */
async function prove(state, chosen) {
  const target = chosen.target.number;
  const { proof } = await perform("prove", { graph, state, target, rule: chosen.rule });
  if (proof) {
    canvas.choose(state, chosen);
    details.replaceChildren(
      element("h3", "", `Proof of the step from state ${state} to state ${target}`),
      outline(proof),
      element("p", "", [button(`Show state ${state}`, () => inTurn(() => visit(state)))]),
    );
  }
}

/** @param {Known} entry the last of the walk */
function show(entry) {
  const { number, sort, term, solution, spaces } = entry.state;
  const title = `State ${number}, of sort ${sort} in ${moduleName}${solution ? ": a solution" : ""}`;
  const text = [element("h3", "", title), element("pre", "", term)];
  canvas.choose(number);
  details.replaceChildren(...(spaces ? [...moves(entry), ...text] : [...text, ...moves(entry)]));
  level.disabled = folded().length === 0;
  restart.disabled = number === 0;
  back.disabled = walk.length < 2;
  step.disabled = finish.disabled = entry.steps.length === 0;
  find("position", HTMLElement).textContent =
    `${entry.complete && step.disabled ? "Final state" : "State"} ${number}` +
    (walk.length > 1 ? `, step ${walk.length - 1}` : "");
  find("spaces", HTMLElement).replaceChildren(
    ...(spaces ? [tree(spaces, walk.at(-2)?.state.spaces ?? spaces)] : []),
  );
}

/** @param {Known} entry */
function moves(entry) {
  const { state, steps, limit, complete } = entry;
  const count = `${steps.length || "No"} step${steps.length === 1 ? "" : "s"}`;
  const heading = complete ? count : limit ? `${count} so far; there may be more` : "Not unfolded";
  const rows = steps.map((each) => {
    const { number, term, spaces } = each.target;
    const what = (state.spaces && spaces && actor(state.spaces, spaces)) || `state ${number}: ${term}`;
    const label = each.label ? [element("span", "label", each.label)] : [];
    const take = () => inTurn(() => visit(number, walk.length));
    return element("div", "move", [
      button([...label, element("span", "", brief(what, 200))], take, "grow"),
      button("Proof", () => inTurn(() => prove(state.number, each))),
    ]);
  });
  const more = async () => {
    await unfold(entry, Math.max(FIRST_STEPS, 2 * limit));
    show(entry);
  };
  if (!complete && limit < MOST_STEPS) {
    rows.push(element("div", "move", [button(limit ? "Look for more" : "Unfold", () => inTurn(more))]));
  }
  return [element("h3", "", heading), ...rows];
}
