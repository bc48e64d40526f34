/** Draws the state graph, with a row for each distance from the start. */
import { brief, find } from "./dom.js";
/** @import {State, Step} from "./server.js" */

const COLUMN = 190;
const ROW = 100;
const MARGIN = 48;
/** A graph that fits only below this zoom is not shrunk to fit, since it could not be read. */
const READABLE = 0.7;

const cy = cytoscape({
  container: find("graph", HTMLElement),
  minZoom: 0.05,
  maxZoom: 3,
  boxSelectionEnabled: false,
  autounselectify: true,
  style: [
    {
      selector: "node",
      style: {
        shape: "round-rectangle",
        width: 164,
        height: 42,
        label: "data(label)",
        color: "#1f2437",
        "font-family": "Menlo, Consolas, DejaVu Sans Mono, monospace",
        "font-size": 11,
        "line-height": 1.3,
        "text-wrap": "wrap",
        "text-valign": "center",
        "background-color": "#fff",
        "border-color": "#8d96b5",
        "border-width": 1.5,
        "border-style": "dashed",
      },
    },
    { selector: ".unfolded", style: { "border-style": "solid" } },
    { selector: ".solution", style: { "background-color": "#d5f3e2" } },
    { selector: "node.chosen", style: { "border-color": "#4457d6", "border-width": 3 } },
    { selector: "node.final", style: { "border-color": "#c22f3e" } },
    {
      selector: "edge",
      style: {
        width: 1.5,
        label: "data(label)",
        color: "#4457d6",
        "font-size": 11,
        "curve-style": "bezier",
        "control-point-step-size": 60,
        "line-color": "#8d96b5",
        "target-arrow-color": "#8d96b5",
        "target-arrow-shape": "triangle",
        "text-background-color": "#fff",
        "text-background-opacity": 1,
        "text-background-padding": "2px",
        "text-events": "yes",
      },
    },
    {
      selector: "edge[bend]",
      style: { "curve-style": "unbundled-bezier", "control-point-distances": "data(bend)" },
    },
    {
      selector: "edge.chosen",
      style: { width: 3, "line-color": "#4457d6", "target-arrow-color": "#4457d6" },
    },
  ],
});

/**
 * @param {(state: number) => unknown} onState
 * @param {(state: number, step: Step) => unknown} onStep
 */
export function listen(onState, onStep) {
  cy.on("tap", "node", (event) => onState(Number(event.target.id())));
  cy.on("tap", "edge", ({ target }) => onStep(Number(target.source().id()), target.data("step")));
}

/** @param {State} state */
export function begin(state) {
  cy.elements().remove();
  addState(state, 0, "");
}

/**
 * @param {number} from
 * @param {Step[]} steps
 * @param {boolean} complete
 */
export function addSteps(from, steps, complete) {
  const source = cy.$id(String(from));
  for (const step of steps) {
    const target = addState(step.target, source.data("row") + 1, source.id());
    const id = stepId(from, step);
    if (cy.$id(id).empty()) {
      const data = { id, source: source.id(), target: target.id(), label: brief(step.label, 20), step };
      cy.add({ data });
    }
  }
  source.toggleClass("unfolded", complete).toggleClass("final", complete && steps.length === 0);
}

/**
 * Sets a state, or a step from it, apart from the rest.
 * @param {number} state
 * @param {Step} [step]
 */
export function choose(state, step) {
  cy.$(".chosen").removeClass("chosen");
  cy.$id(step ? stepId(state, step) : String(state)).addClass("chosen");
}

/** Puts the states of each row in the order of the states that led to them. */
export function arrange() {
  /** @type {cytoscape.NodeSingular[][]} */
  const rows = [];
  cy.nodes().forEach((node) => void (rows[node.data("row")] ??= []).push(node));
  /** @param {cytoscape.NodeSingular} node */
  const above = (node) => cy.$id(node.data("origin")).position("x");
  rows.forEach((row, y) =>
    row
      .sort((a, b) => above(a) - above(b))
      .forEach((node, x) => node.position({ x: (x - (row.length - 1) / 2) * COLUMN, y: y * ROW })),
  );
  cy.edges().forEach(bend);
  fit();
  if (cy.zoom() < READABLE) {
    cy.zoom(READABLE);
    cy.center(cy.$(".chosen"));
  }
}

/**
 * Curves a step that would otherwise pass behind other states, or hide between two neighbours.
 * @param {cytoscape.EdgeSingular} edge
 */
function bend(edge) {
  const [from, to] = [edge.source().position(), edge.target().position()];
  const twins = edge.codirectedEdges().toArray().indexOf(edge);
  if (from.y - to.y > ROW) {
    edge.data("bend", (from.x < 0 ? -1 : 1) * (1.7 * COLUMN + twins * ROW));
  } else if (from.y === to.y && from.x !== to.x) {
    edge.data("bend", ((2 + twins) * ROW) / 2.5);
  }
}

export function fit() {
  cy.resize().fit(undefined, MARGIN);
  cy.zoom(Math.min(cy.zoom(), 1.1));
  cy.center();
}

/**
 * @param {State} state
 * @param {number} row
 * @param {string} origin
 */
function addState(state, row, origin) {
  const id = String(state.number);
  if (cy.$id(id).empty()) {
    const label = `state ${id}\n${brief(state.term, 23)}`;
    cy.add({ data: { id, label, row, origin } }).toggleClass("solution", state.solution);
  }
  return cy.$id(id);
}

/**
 * @param {number} from
 * @param {Step} step
 */
function stepId(from, step) {
  return `${from}-${step.rule}-${step.target.number}`;
}
