/** Highlighting. It goes by words alone, since the syntax of terms is the user's to define. */

/** @param {string} words */
const anyOf = (words) => `(?:${words.trim().split(/\s+/).join("|")})`;

/**
 * A word of a theory ends only at a blank, a bracket or a comma.
 * @param {string} pattern
 */
const whole = (pattern) => new RegExp(`${pattern}(?=[\\s()[\\]{},]|$)`);

const KEYWORDS = `
  [fso]?mod [fso]?th view end(?:[fso]?m|[fso]?th|v) is from to protecting pr extending ex including
  inc sorts? subsorts? ops? vars? c?mb c?eq c?rl class(?:es)? subclass(?:es)? msgs? strats? c?sd
  if then else fi s?load in red reduce f?rew f?rewrite d?srew d?srewrite search smt-search x?match
  parse check why show set select draw continue using such that`;
const ATTRIBUTES = `
  ctor assoc comm idem iter id: prec gather frozen memo owise otherwise nonexec format special
  ditto metadata`;
const PROGRAM_KEYWORDS = `
  begin end bound vars? tell ask root and dth bth system is sort ops? eq inc to start with quotient
  require values prop can synch comm if then else fi`;

CodeMirror.defineSimpleMode("theory", {
  start: [
    { regex: /(?:---|\*\*\*)\s*\(/, token: "comment", push: "comment" },
    { regex: /(?:---|\*\*\*).*/, token: "comment" },
    { regex: /"(?:[^"\\]|\\.)*"?/, token: "string" },
    { regex: whole(anyOf(KEYWORDS)), token: "keyword" },
    { regex: whole(anyOf(ATTRIBUTES)), token: "attribute" },
    { regex: whole("(?:=>[1+*!]?|[-~]>|:?=|/\\\\)"), token: "operator" },
    { regex: whole("-?\\d+(?:[./]\\d+)?"), token: "number" },
    { regex: /'[^\s()[\]{},]*/, token: "atom" },
    { regex: /[^\s()[\]{},]+/, token: null },
  ],
  comment: [
    { regex: /\(/, token: "comment", push: "comment" },
    { regex: /\)/, token: "comment", pop: true },
    { regex: /[^()]+/, token: "comment" },
  ],
});

CodeMirror.defineSimpleMode("program", {
  start: [
    { regex: /(?:---|\*\*\*).*/, token: "comment" },
    { regex: new RegExp(`${anyOf(PROGRAM_KEYWORDS)}(?![\\w-])|[xrv](?=\\()`), token: "keyword" },
    { regex: /->|\|\||=def|[<>=]=?/, token: "operator" },
    { regex: /\d+/, token: "number" },
    { regex: /[A-Za-z](?:-?[A-Za-z0-9])*/, token: null },
  ],
});

/** @param {string} name of a file */
export function modeOf(name) {
  return /\.(sccp|hccs)$/i.test(name) ? "program" : "theory";
}
