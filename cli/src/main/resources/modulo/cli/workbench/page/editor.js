/** The text in view, and the marks of its problems. */
import { element, find } from "./dom.js";
/** @import {Problem} from "./server.js" */

export const editor = CodeMirror(find("editor", HTMLElement), {
  value: "--- Choose a file or an example on the left, or type a command below.\n",
  mode: "theory",
  readOnly: true,
  lineNumbers: true,
  lineWrapping: true,
  matchBrackets: true,
  screenReaderLabel: "Editor",
});

/** @type {{clear(): void}[]} */
let marks = [];

/**
 * Replaces the marks. A problem of another file is shown above the first line.
 * @param {string} name of the file in view
 * @param {Problem[]} problems
 */
export function mark(name, problems) {
  editor.operation(() => {
    marks.forEach((each) => each.clear());
    marks = [];
    for (const { severity, file, line, column, width, message } of problems) {
      const here = file === name;
      const row = here ? Math.min(line - 1, editor.lastLine()) : 0;
      const text = here || !file ? message : `${file}:${line}:${column}: ${message}`;
      const note = element("div", `problem ${severity}`, text);
      marks.push(editor.addLineWidget(row, note, { above: !here }));
      if (here) {
        const from = { line: row, ch: column - 1 };
        const to = { line: row, ch: from.ch + Math.max(1, width) };
        marks.push(editor.markText(from, to, { className: `marked ${severity}` }));
      }
    }
  });
}
