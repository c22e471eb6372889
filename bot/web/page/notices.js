// What the person is told in passing: a toast, and all that a screen reader is to read out.

import { $, languageOf, make } from "./common.js";

// Orca shuffles what is added to a live region at one time, so a reply's messages go in as one.
const GATHER_SECONDS = 0.15;
// Left there, it would be met again below the chat.
const SPOKEN_SECONDS = 5;
let waiting = [];
let spokenTimer;
let toastTimer;

export function readOut(...texts) {
  waiting.push(...texts.filter(Boolean));
  clearTimeout(spokenTimer);
  spokenTimer = setTimeout(flush, GATHER_SECONDS * 1000);
}

function flush() {
  // Nothing behind a dialog is heard.
  if (document.querySelector("dialog[open]")) return;
  const parts = waiting.map((text) => make("span", { lang: languageOf(text) }, `${text}\n`));
  waiting = [];
  $("spoken").replaceChildren(...(parts.length ? [make("p", {}, ...parts)] : []));
  if (parts.length) spokenTimer = setTimeout(flush, SPOKEN_SECONDS * 1000);
}

export function hush() {
  waiting = [];
  $("spoken").replaceChildren();
}

export function toast(text) {
  $("toast").textContent = text;
  readOut(text);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => ($("toast").textContent = ""), 8000);
}
