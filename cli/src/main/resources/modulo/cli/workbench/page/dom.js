/** Elements. Text enters the page only as `textContent`, so it is never read as markup. */

/**
 * The element of the page that has this id and this type.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`the page lacks #${id}`);
  }
  return found;
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {string | Node[]} content
 */
export function element(tag, className, content) {
  const made = document.createElement(tag);
  made.className = className;
  if (typeof content === "string") {
    made.textContent = content;
  } else {
    made.append(...content);
  }
  return made;
}

/**
 * @param {string | Node[]} content
 * @param {() => unknown} action
 */
export function button(content, action, className = "") {
  const made = element("button", className, content);
  made.addEventListener("click", action);
  return made;
}

/**
 * Gives a button of the page its action.
 * @param {string} id
 * @param {() => unknown} action
 */
export function onClick(id, action) {
  const found = find(id, HTMLButtonElement);
  found.addEventListener("click", action);
  return found;
}

/**
 * Shows a message above the editor, with the ways out of it.
 * @param {string} message
 * @param {Record<string, () => unknown>} choices
 */
export function notify(message, choices = {}) {
  const notice = find("notice", HTMLElement);
  notice.hidden = false;
  notice.replaceChildren(
    element("span", "", message.charAt(0).toUpperCase() + message.slice(1)),
    ...Object.entries({ ...choices, Close() {} }).map(([name, action]) =>
      button(name, () => {
        notice.hidden = true;
        return action();
      }),
    ),
  );
}

/**
 * The start of a text, on one line.
 * @param {string} text
 * @param {number} length
 */
export function brief(text, length) {
  const line = text.replace(/\s+/g, " ");
  return line.length > length ? `${line.slice(0, length - 1)}…` : line;
}
