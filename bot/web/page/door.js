// The way in: by the link in the address, or as a guest.

import { $, ask, make, otherLanguage, speak, word } from "./common.js";
import { readOut } from "./notices.js";

export const secretIn = (address) => address.match(/#([0-9a-f]{20,})/)?.[1] ?? "";

function warn({ message }) {
  $("door-note").textContent = message;
  readOut(message);
}

// `state` is the server's word on this browser, and `note` a line to show. `done` is called on the way out.
export async function showDoor(state, note, done) {
  const secret = secretIn(location.hash);
  let door = null;
  try {
    if (secret) door = await ask("/api/look", { secret });
  } catch (failure) {
    if (failure.mayPass) throw failure;
    note = failure.message;
  }
  const leave = () => {
    history.replaceState(null, "", "/");
    done();
  };
  let isBusy = false;
  const enter = (keep) => async (press) => {
    press.preventDefault();
    if (isBusy || !$("door").reportValidity()) return;
    isBusy = true;
    try {
      await ask("/api/enter", { secret: door ? secret : "", keep, name: name.value });
      leave();
    } catch (failure) {
      warn(failure);
    }
    isBusy = false;
  };

  const name = $("door-name").querySelector("input");
  name.required = Boolean(door?.asksName);
  $("door-name").hidden = !name.required;
  const ways = [];
  if (door?.keeps) ways.push([word("enter-as", state), enter(true)], [word("enter-new"), enter(false)]);
  else if (door) ways.push([word("enter"), enter(false)]);
  else if (state.guests) ways.push([word("as-guest"), enter(false)]);
  if (state.account) ways.push([word(door ? "cancel" : "back"), leave, "button"]);
  $("door-ways").replaceChildren(
    ...ways.map(([label, onclick, type = "submit"], place) =>
      make("button", { onclick, type, className: place ? "" : "primary" }, label),
    ),
  );
  const kind = door?.kind === "account" && !door.name ? "unnamed" : door?.kind;
  const about = door ? `door-${kind}` : "need-link";
  const hint = state.telegram && (!door || kind === "group") ? ` ${word(`${about}-telegram`)}` : "";
  $("door-about").textContent = door || !note ? word(about, door) + hint : "";
  $("door-note").textContent = door?.leaves ? word("door-leaves", state) : note;
  $("door-language").onclick = () =>
    speak(otherLanguage())
      .then(() => showDoor(state, "", done))
      .then(() => $("door").focus())
      .catch(warn);
}
