// The line to the server: a stream of what is new, and the messages that are still to be answered.

import { $, Failure, ask, recall, remember, sleep, word } from "./common.js";
import { readOut } from "./notices.js";

// The server beats every 20 seconds.
const SILENCE = 45;
// It knows a repeat for two days, so an older message is not risked.
const DAY = 86_400_000;
export const handlers = { state: null, message: null, answer: null, refusal: null, unsent: null };

let account = null;
let unsent = [];
let isSending = false;
let stream = null;
let isPaused = false;
let silence;
// Counts the attempts to connect, so that one that has been overtaken stops.
let round = 0;
const troubles = new Map();
const sleepers = new Set();

function report(source, failure) {
  if (failure) troubles.set(source, failure.status ? failure.message : word("offline"));
  else troubles.delete(source);
  const [text = ""] = troubles.values();
  if ($("trouble").textContent === text) return;
  $("trouble").textContent = text;
  readOut(text || word("online"));
}

// Longer after each failure, and at random so that a whole class does not come back at one instant.
function backOff(failures, atLeast = 0) {
  const seconds = Math.max(atLeast, Math.min(8, 0.4 * 2 ** failures) * (0.5 + Math.random() / 2));
  return new Promise((wake) => {
    sleepers.add(wake);
    sleep(seconds)
      .then(wake)
      .then(() => sleepers.delete(wake));
  });
}

export function disconnect() {
  stream?.close();
  stream = null;
  isPaused = false;
  clearTimeout(silence);
  return ++round;
}

export async function connect(failures = 0) {
  const own = disconnect();
  if (failures) await backOff(failures - 1);
  if (own !== round) return;
  try {
    const state = await ask("/api/chat");
    if (own !== round) return;
    if (state.account !== account) {
      account = state.account;
      const kept = JSON.parse(recall("sessionStorage", "unsent")) ?? [];
      unsent = kept.filter((letter) => letter.account === account);
    }
    await handlers.state(state);
    if (own !== round) return;
    changed();
    if (account) listen(state.messages[state.messages.length - 1]?.id ?? 0, failures);
    else report("stream", null);
    flush();
  } catch (failure) {
    if (!(failure instanceof Failure)) throw failure;
    if (own !== round) return;
    report("stream", failure);
    connect(failures + 1);
  }
}

function listen(after, failures) {
  const lost = () => {
    report("stream", new Failure());
    connect(failures + 1);
  };
  const heard = () => {
    failures = 0;
    report("stream", null);
    clearTimeout(silence);
    silence = setTimeout(lost, SILENCE * 1000);
  };
  silence = setTimeout(lost, SILENCE * 1000);
  stream = new EventSource(`/api/stream?after=${after}`);
  stream.onerror = lost;
  stream.onmessage = (event) => {
    heard();
    handlers.message(JSON.parse(event.data));
  };
  stream.addEventListener("beat", heard);
  stream.addEventListener("reset", () => connect(failures));
  stream.addEventListener("pause", () => {
    disconnect();
    isPaused = true;
  });
}

// A letter is {kind, text, screen} or {file, name}. Its key makes a repeat count once.
export function send(letter) {
  const key = Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("-");
  unsent.push({ ...letter, key, account, at: Date.now() });
  readOut($("trouble").textContent);
  changed();
  wake();
  flush();
}

export const waiting = () => unsent;

function changed() {
  remember("sessionStorage", "unsent", JSON.stringify(unsent.filter((letter) => !letter.file)));
  handlers.unsent(unsent);
}

// One at a time and in order, each until the server has answered or refused it.
async function flush() {
  if (isSending) return;
  isSending = true;
  for (let failures = 0; unsent.length;) {
    const [letter] = unsent;
    try {
      if (Date.now() - letter.at > DAY) throw new Failure(410, word("too-old"));
      const answer = await post(letter);
      if (letter.account === account) handlers.answer(answer, letter);
    } catch (failure) {
      if (failure.mayPass) {
        report("letters", failure);
        await backOff(failures++, failure.wait);
        continue;
      }
      if (failure.status === 401) connect();
      else handlers.refusal(failure, letter);
    }
    failures = 0;
    unsent = unsent.filter((one) => one !== letter);
    report("letters", null);
    changed();
  }
  report("letters", null);
  isSending = false;
}

function post({ key, kind, text, screen, file, name }) {
  if (file) return ask("/api/upload", file, { "X-Key": key, "X-Name": encodeURIComponent(name) });
  return ask("/api/say", { key, kind, text, screen });
}

function wake() {
  if (isPaused) connect();
  for (const sleeper of sleepers) sleeper();
}

addEventListener("online", wake);
addEventListener("focus", wake);
// A stream that has died quietly would take most of a minute to be missed.
addEventListener("offline", () => stream?.onerror());
document.addEventListener("visibilitychange", () => {
  if (!document.hidden && (stream || isPaused)) connect();
});
