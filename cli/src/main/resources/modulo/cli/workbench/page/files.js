/** The folder's files. Each that was opened keeps its text until the page is left. */
import { button, element, find, notify, onClick } from "./dom.js";
import { editor, mark } from "./editor.js";
import { modeOf } from "./modes.js";
import { ask, CONFLICT, ENCODING, Refusal } from "./server.js";
/** @import {Problem, Saved} from "./server.js" */

/** @typedef {{saved: Saved, doc: CodeMirror.Doc}} Buffer */

/** @type {Map<string, Buffer>} */
const buffers = new Map();
/** @type {Buffer | undefined} */
let current;
/** @type {string[]} */
let names = [];
/** Saves take turns, since each needs the version that the last one made. */
let saving = Promise.resolve(true);
/** The checks of edited text take turns too, and each waits for a pause in the typing. */
let checking = Promise.resolve();
let pause = 0;
let edits = 0;
const PAUSE_MILLIS = 700;

const saveButton = onClick("save", saveAndCheck);
const dialog = find("naming", HTMLDialogElement);
onClick("new", () => create("untitled.theory", ""));
onClick("cancel", () => dialog.close());
editor.on("changes", showName);
editor.on("changes", checkSoon);
addEventListener("focus", list);
addEventListener("beforeunload", (event) => {
  if ([...buffers.values()].some(isEdited)) {
    event.preventDefault();
  }
});

export async function start() {
  await list();
  /** @type {string[]} */
  const examples = await ask("examples");
  find("examples", HTMLElement).replaceChildren(
    ...examples.map((name) => entry(name, async () => view(await ask("example", { name })))),
  );
}

export function currentName() {
  return current?.saved.name;
}

export async function saveAndCheck() {
  if (current && (await save(current))) {
    await check();
  }
}

/** Saves every edited file, since any may be loaded. Returns whether all were saved. */
export async function saveAll() {
  for (const buffer of buffers.values()) {
    if (!(await save(buffer))) {
      return false;
    }
  }
  return true;
}

/**
 * Marks problems, unless the text has changed since they were found.
 * @param {string} name
 * @param {Problem[]} problems
 */
export function report(name, problems) {
  if (current?.saved.name === name && !isEdited(current)) {
    mark(name, problems);
  }
}

/** @param {Buffer} buffer */
function isEdited(buffer) {
  return buffer.doc.getValue() !== buffer.saved.text;
}

async function check() {
  const name = currentName();
  if (name) {
    report(name, await ask("check", { name }));
  }
}

/** Marks the problems of the text in view, unless it is edited, saved or left meanwhile. */
function checkSoon() {
  const buffer = current;
  const saved = buffer?.saved;
  const edit = ++edits;
  const stands = () => edit === edits && buffer === current && buffer?.saved === saved;
  clearTimeout(pause);
  pause = setTimeout(() => {
    checking = checking.then(async () => {
      if (buffer && stands()) {
        const { name } = buffer.saved;
        const text = buffer.doc.getValue();
        // Nobody asked for this check, so its failure is no news: saving tells what is wrong.
        const problems = await ask("check", { name, text }).catch(() => undefined);
        if (problems && stands()) {
          mark(name, problems);
        }
      }
    });
  }, PAUSE_MILLIS);
}

async function list() {
  /** @type {{root: string, names: string[], partial: boolean}} */
  const listing = await ask("files");
  const partial = listing.partial ? " (too large to list in full)" : "";
  find("root", HTMLElement).textContent = listing.root + partial;
  const all = [...new Set([...listing.names, ...buffers.keys()])].sort();
  if (all.join("\n") !== names.join("\n") || all.length === 0) {
    names = all;
    find("files", HTMLElement).replaceChildren(
      ...(names.length ? [] : [element("p", "", "No files yet.")]),
      ...names.map((name) => entry(name, () => open(name))),
    );
  }
  showName();
}

/**
 * @param {string} name
 * @param {() => unknown} action
 */
function entry(name, action) {
  return Object.assign(button(name, action), { title: name });
}

/** @param {string} name */
async function open(name) {
  const buffer = buffers.get(name);
  await view(buffer && isEdited(buffer) ? buffer.saved : await ask("open", { name }));
}

/**
 * Shows a file as it is on disk, unless it has been edited here.
 * @param {Saved} saved
 */
async function view(saved) {
  const buffer = buffers.get(saved.name) ?? {
    saved,
    doc: CodeMirror.Doc(saved.text, modeOf(saved.name)),
  };
  buffers.set(saved.name, buffer);
  if (!isEdited(buffer)) {
    adopt(buffer, saved);
  }
  bringForward(buffer);
  await Promise.all([list(), check()]);
}

/** @param {Buffer} buffer */
function bringForward(buffer) {
  if (current !== buffer) {
    mark("", []);
    current = buffer;
    editor.swapDoc(buffer.doc);
    editor.setOption("readOnly", false);
  }
  showName();
}

/**
 * Takes the text on disk, as an edit that can be undone.
 * @param {Buffer} buffer
 * @param {Saved} saved
 */
function adopt(buffer, saved) {
  buffer.saved = saved;
  if (isEdited(buffer)) {
    buffer.doc.setValue(saved.text);
  }
}

function showName() {
  document.querySelectorAll("#files button").forEach((each, at) => {
    const buffer = buffers.get(names[at]);
    const text = (buffer && isEdited(buffer) ? "• " : "") + names[at];
    each.ariaCurrent = String(buffer !== undefined && buffer === current);
    if (each.textContent !== text) {
      each.textContent = text;
    }
  });
  if (current) {
    const { name, encoding } = current.saved;
    find("name", HTMLElement).textContent = name;
    find("encoding", HTMLElement).textContent = (isEdited(current) ? "Edited · " : "") + encoding;
    find("run", HTMLButtonElement).disabled = saveButton.disabled = false;
  }
}

/** @param {Buffer} buffer */
function save(buffer, utf8 = false) {
  saving = saving.then(async () => {
    const { name, version } = buffer.saved;
    try {
      if (isEdited(buffer)) {
        buffer.saved = await ask("save", { name, version, utf8, text: buffer.doc.getValue() });
        find("notice", HTMLElement).hidden = true;
        showName();
      }
      return true;
    } catch (fault) {
      offerWaysOut(buffer, fault);
      return false;
    }
  });
  return saving;
}

/**
 * @param {Buffer} buffer
 * @param {unknown} fault
 */
function offerWaysOut(buffer, fault) {
  const { name } = buffer.saved;
  const status = fault instanceof Refusal ? fault.status : 0;
  /** @type {Record<string, () => unknown>} */
  const choices = {
    "Save a copy": () => create(name.replace(/\.\w+$/, "-copy$&"), buffer.doc.getValue(), buffer),
  };
  if (status === CONFLICT) {
    choices["Take the disk's text"] = async () => adopt(buffer, await ask("open", { name }));
  } else if (status === ENCODING) {
    choices["Save as UTF-8"] = () => save(buffer, true);
  }
  bringForward(buffer);
  notify(`Not saved: ${fault instanceof Error ? fault.message : fault}.`, choices);
}

/**
 * Asks for a name, and makes that file.
 * @param {string} suggestion
 * @param {string} text
 * @param {Buffer} [original] is given up once its text is safe in the new file
 */
function create(suggestion, text, original) {
  const field = find("file-name", HTMLInputElement);
  const fault = find("naming-fault", HTMLElement);
  field.value = suggestion;
  fault.textContent = "";
  dialog.onsubmit = async (event) => {
    event.preventDefault();
    try {
      const saved = await ask("save", { name: field.value, text });
      buffers.delete(original?.saved.name ?? "");
      dialog.close();
      await view(saved);
      editor.focus();
    } catch (refusal) {
      fault.textContent = refusal instanceof Error ? refusal.message : String(refusal);
    }
  };
  dialog.showModal();
  field.setSelectionRange(0, suggestion.lastIndexOf("."));
}
