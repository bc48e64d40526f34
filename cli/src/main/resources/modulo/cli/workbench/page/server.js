/** Requests, and the records of the server that come back. */

/**
 * @typedef {{name: string, text: string, version: string, encoding: string}} Saved
 * @typedef {{severity: string, file: string, line: number, column: number, width: number,
 *   message: string}} Problem
 * @typedef {{name: string, store: string, processes: string[], children: Space[]}} Space
 * @typedef {{number: number, sort: string, term: string, solution: boolean, spaces?: Space}} State
 * @typedef {{graph: number, module: string, state: State}} Start
 * @typedef {{target: State, rule: number, label: string}} Step
 * @typedef {{label: string, rule: string, from: string, to: string, premises: Inference[],
 *   omitted: number}} Inference
 * @typedef {{job: number, steps: Step[], complete: boolean, start?: Start,
 *   proof?: Inference}} Answer
 * @typedef {{kind: string, text: string, problem?: Problem}} Entry
 * @typedef {{entries: Entry[], skipped: number, next: number}} Tail
 * @typedef {{busy: boolean, progress: string, output: Tail, answer?: Answer}} Status
 */

export const CONFLICT = 409;
export const ENCODING = 422;

export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * @param {string} route
 * @param {object} fields
 * @returns {Promise<any>}
 */
export async function ask(route, fields = {}) {
  const response = await fetch(`api/${route}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(fields),
  }).catch(() => {
    throw new Refusal(0, "the server does not answer: is `modulo serve` still running?");
  });
  if (!response.ok) {
    throw new Refusal(response.status, await response.text());
  }
  return response.json();
}
