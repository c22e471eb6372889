// The time that is left of a timed test. It is only shown: the server decides what is late.

import { $, ask, word } from "./common.js";
import { readOut, toast } from "./notices.js";

// The minutes at which a screen reader is told.
const WARNINGS = [5, 1];
let endsAt = 0;
let round = 0;
let timer;

export const isRunning = () => endsAt > 0;

export function stop() {
  round++;
  endsAt = 0;
  clearTimeout(timer);
  $("clock").hidden = true;
}

// The server gives seconds and not a time, since a phone's own clock may be wrong.
export async function set() {
  const own = ++round;
  const answer = await ask("/api/clock").catch(() => null);
  if (!answer || own !== round) return;
  if (!answer.seconds) return stop();
  endsAt = Date.now() + answer.seconds * 1000;
  tick(Math.floor(answer.seconds));
}

function tick(before) {
  clearTimeout(timer);
  const left = Math.floor((endsAt - Date.now()) / 1000);
  if (left < 0) {
    stop();
    toast(word("time-up"));
    // Another test may be open too.
    return set();
  }
  const [hours, minutes, seconds] = [left / 3600, (left / 60) % 60, left % 60].map(Math.floor);
  const padded = (part) => `${part}`.padStart(2, "0");
  $("time-left").textContent = `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds)}`;
  $("clock").hidden = false;
  const most = WARNINGS.findLast((mark) => left <= mark * 60 && before > mark * 60);
  if (most) readOut(word("ending", { most }));
  timer = setTimeout(tick, 500, left);
}
