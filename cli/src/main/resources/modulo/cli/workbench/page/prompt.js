/** The command line, with its history. */
import { find } from "./dom.js";

const MOST_ROWS = 8;

/** @param {(text: string) => Promise<void>} run rejects if the text was not taken */
export function listen(run) {
  const field = find("command", HTMLTextAreaElement);
  /** @type {string[]} */
  const history = [];
  let at = 0;
  let draft = "";

  /** @param {string} text */
  function put(text) {
    field.value = text;
    resize();
  }

  function resize() {
    field.rows = Math.min(MOST_ROWS, field.value.split("\n").length);
  }

  field.addEventListener("input", resize);
  field.addEventListener("keydown", async (event) => {
    const text = field.value;
    const onFirstLine = !text.slice(0, field.selectionStart).includes("\n");
    const onLastLine = !text.slice(field.selectionEnd).includes("\n");
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) {
      event.preventDefault();
      if (text.trim()) {
        at = history.push(text);
        put("");
        await run(text).catch((fault) => {
          put(field.value || text);
          throw fault;
        });
      }
    } else if (event.key === "ArrowUp" && onFirstLine && at > 0) {
      event.preventDefault();
      draft = at === history.length ? text : draft;
      put(history[--at]);
    } else if (event.key === "ArrowDown" && onLastLine && at < history.length) {
      event.preventDefault();
      put(history[++at] ?? draft);
    }
  });
}
