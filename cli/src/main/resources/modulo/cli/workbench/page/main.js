/** Joins the parts of the page. */
import { find, notify, onClick } from "./dom.js";
import * as explorer from "./explorer.js";
import * as files from "./files.js";
import { follow, perform } from "./jobs.js";
import * as prompt from "./prompt.js";
/** @import {Problem} from "./server.js" */

const MOST_MARKS = 100;

const term = find("start", HTMLInputElement);

async function run() {
  const name = files.currentName();
  if (name && (await files.saveAll())) {
    /** @type {Problem[]} */
    const problems = [];
    const { start } = await perform("load", { name }, problems);
    files.report(name, problems.filter((each) => each.file !== "<graph>").slice(0, MOST_MARKS));
    await explorer.begin(start);
  }
}

async function explore() {
  if (term.value.trim()) {
    await explorer.begin((await perform("explore", { text: term.value })).start);
  }
}

addEventListener("unhandledrejection", ({ reason }) => notify(String(reason?.message ?? reason)));
addEventListener("keydown", (event) => {
  const inPrompt = event.target instanceof HTMLElement && event.target.id === "command";
  if ((event.ctrlKey || event.metaKey) && (event.key === "s" || (event.key === "Enter" && !inPrompt))) {
    event.preventDefault();
    return event.key === "s" ? files.saveAndCheck() : run();
  }
  return event.key === "Enter" && event.target === term ? explore() : undefined;
});
onClick("run", run);
onClick("explore", explore);
prompt.listen(async (text) => explorer.begin((await perform("command", { text })).start));

await files.start();
await explorer.begin((await follow())?.start);
