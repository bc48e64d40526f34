/** A proof as an outline: each conclusion above its premises. A click on one shows its rule. */
import { element } from "./dom.js";
/** @import {Inference} from "./server.js" */

/**
 * @param {Inference} proof
 * @returns {HTMLElement}
 */
export function outline(proof) {
  const conclusion = element("summary", "", [
    element("span", "label", proof.label),
    element("span", "", proof.from),
    element("b", "", " => "),
    element("span", "", proof.to),
  ]);
  return element("div", "inference", [
    element("details", "", [conclusion, element("pre", "", proof.rule || "A sequence of steps.")]),
    ...proof.premises.map(outline),
    ...(proof.omitted ? [element("p", "faint", `${proof.omitted} more premises are not shown.`)] : []),
  ]);
}
