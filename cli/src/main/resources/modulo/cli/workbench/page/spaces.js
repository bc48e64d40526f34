/** A state of SCCP+E as a tree of spaces. */
import { element } from "./dom.js";
/** @import {Space} from "./server.js" */

const MOST_SPACES = 400;

/**
 * @param {Space} root
 * @returns {Space[]}
 */
function all(root) {
  return [root, ...root.children.flatMap(all)];
}

/**
 * The processes of a space that another tree lacks there, counting repeats.
 * @param {Space} space
 * @param {Space[]} others
 */
function surplus(space, others) {
  const left = [...(others.find((other) => other.name === space.name)?.processes ?? [])];
  return space.processes.filter((process) => {
    const at = left.indexOf(process);
    return at < 0 || left.splice(at, 1).length === 0;
  });
}

/**
 * Names the process that a step used up, and its space.
 * @param {Space} before
 * @param {Space} after
 */
export function actor(before, after) {
  const others = all(after);
  return all(before)
    .flatMap((space) => surplus(space, others).map((process) => `${space.name}: ${process}`))
    .join(", ");
}

/**
 * The tree, in which what has changed since `before` stands out.
 * @param {Space} root
 * @param {Space} before
 */
export function tree(root, before) {
  const earlier = all(before);
  let room = MOST_SPACES;

  /**
   * @param {Space} space
   * @returns {HTMLElement}
   */
  function subtree(space) {
    const old = earlier.find((other) => other.name === space.name);
    const fresh = surplus(space, earlier);
    const box = element("div", "space", [
      part("name", space.name, !old),
      part("store", space.store || "(no store)", old?.store !== space.store),
      ...space.processes.map((process) => part("process", process, fresh.includes(process))),
    ]);
    if (space.children.length === 0) {
      return element("div", "subtree", [box]);
    }
    room -= space.children.length;
    const below =
      room < 0
        ? element("p", "faint", `${all(space).length - 1} more spaces`)
        : element("div", "children", space.children.map(subtree));
    return element("div", "subtree", [box, below]);
  }
  return subtree(root);
}

/**
 * @param {string} kind
 * @param {string} text
 * @param {boolean} changed
 */
function part(kind, text, changed) {
  return element("div", changed ? `${kind} changed` : kind, text);
}
