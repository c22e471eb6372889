// The messages on the screen, in the order of their ids. One that comes twice is shown once.

import { $, language, languageOf, make, sleep, word } from "./common.js";
import { paper, picture } from "./files.js";
import { rendered } from "./markup.js";
import { hush, readOut } from "./notices.js";

const DOUBLE_TAP_SECONDS = 0.4;
const shown = new Map();
const replaced = new Set();
const scroll = $("scroll");
// The count of the person's moves. Buttons made at another are spent.
let stamp = 0;
// The first message that they have not read, which the view keeps to until they scroll it themselves.
let anchor = null;
let isFollowing = true;
// Where we last put the view, which tells our scrolling from theirs.
let placedAt = 0;
let unread = 0;
export const handlers = { press: null, say: null };

export const firstId = () => Number($("log").firstElementChild?.dataset.id ?? 0);
export const has = (id) => shown.has(id);

export function clear() {
  shown.clear();
  replaced.clear();
  $("log").replaceChildren();
  hush();
  stamp = 0;
  pointTo(null);
  follow();
}

// Returns the elements of those that are new and are not the person's own.
export function add(messages) {
  for (const { replaces } of messages.filter((one) => one.replaces && shown.get(one.replaces)?.screen)) {
    shown.get(replaces).element.remove();
    shown.delete(replaces);
    replaced.add(replaces);
  }
  const added = [];
  for (const message of messages.filter(({ id }) => !shown.has(id) && !replaced.has(id))) {
    const element = bubble(message);
    let next = null;
    for (
      let one = $("log").lastElementChild;
      one?.dataset.id > message.id;
      one = one.previousElementSibling
    ) {
      next = one;
    }
    $("log").insertBefore(element, next);
    shown.set(message.id, { ...message, element });
    if (!message.echo) added.push(element);
  }
  moveOn(Math.max(0, ...messages.map((message) => message.stamp ?? 0)));
  return added;
}

export function moveOn(count) {
  stamp = Math.max(stamp, count ?? 0);
  for (const message of shown.values()) {
    const keys = message.element.querySelector(".keys");
    const hasMoves = message.buttons?.flat().some(([, data]) => data.includes("@"));
    if (keys && (hasMoves || message.screen) && (message.stamp ?? 0) < stamp && !message.news) keys.remove();
  }
}

// Bring new messages into view, and read them out.
export function announce(elements) {
  if (isFollowing && !anchor?.isConnected) anchor = elements[0];
  keepInView();
  if (!elements.length) return;
  if (!missed?.isConnected) pointTo(elements.find((one) => one.classList.contains("news")));
  if (document.hidden) document.title = `(${(unread += elements.length)}) ${word("title")}`;
  // One that has the focus is read for that.
  readOut(...elements.filter((one) => one !== document.activeElement).map(aloud));
}

export const lastReply = () => [...$("log").querySelectorAll("article:not(.own)")].pop();

// Orca reads only the name of what takes the focus. Kept after that, the name would be read before the text.
export function lead(element) {
  if (!element) return;
  element.ariaLabel = aloud(element);
  element.onblur = () => (element.ariaLabel = null);
  element.focus({ preventScroll: true });
}

// With its buttons, which may be the answers to choose from.
function aloud(element) {
  const labels = [...element.querySelectorAll(".keys button")].map((button) => button.textContent);
  return [
    element.firstChild.innerText,
    element.querySelector(".picture") && word("has-picture"),
    labels.length && `${word("buttons")} ${labels.join("; ")}`,
  ]
    .filter(Boolean)
    .join("\n");
}

// The person has acted, so they have read what there is.
export function follow() {
  [anchor, isFollowing] = [null, true];
  keepInView();
}

function keepInView() {
  if (!isFollowing) return;
  scroll.scrollTop = anchor?.isConnected ? anchor.offsetTop - 8 : restingPlace();
  placedAt = scroll.scrollTop;
}

// The end, unless the last message's buttons would push its question out of sight.
function restingPlace() {
  const last = $("log").lastElementChild;
  if (!last || $("unsent").firstChild) return scroll.scrollHeight;
  return last.offsetTop + Math.max(-8, last.firstChild.offsetHeight + 8 - scroll.clientHeight);
}

export function keepingPlace(change) {
  isFollowing = false;
  const below = scroll.scrollHeight - scroll.scrollTop;
  change();
  scroll.scrollTop = scroll.scrollHeight - below;
}

function bubble(message) {
  const { id, echo, html = "", at } = message;
  const when = new Date(at);
  const day = when.toDateString() === new Date().toDateString() ? {} : { day: "numeric", month: "short" };
  const time = when.toLocaleString(language === "en" ? "en-GB" : language, {
    ...day,
    hour: "2-digit",
    minute: "2-digit",
  });
  const body = make(
    "div",
    { className: "body" },
    make("span", { className: "unseen", lang: language }, `${word(echo ? "you" : "tutor")} `),
    message.picture && picture(message),
    message.document && paper(message),
    rendered(html, echo ? null : handlers.say),
  );
  const kind = echo ? "own" : message.news ? "news" : "";
  const element = make("article", { className: kind, tabIndex: -1 }, body, message.buttons && keys(message));
  if (message.news) body.append(make("time", { dateTime: at }, time));
  element.lang = languageOf(`${html} ${message.buttons?.flat().map(([label]) => label) ?? ""}`);
  element.dataset.id = id;
  return element;
}

function keys(message) {
  const key = ([label, data]) => {
    const button = make("button", {}, label);
    button.onclick = (press) => {
      if (press.detail) ignoreSecondTap();
      handlers.press(data, { screen: message.screen ? message.id : 0, button });
    };
    return button;
  };
  return make(
    "div",
    { className: "keys" },
    ...message.buttons.map((row) => make("div", {}, ...row.map(key))),
  );
}

// The reply can come between the two taps of a double one, and put the next question's answers under the finger.
function ignoreSecondTap() {
  $("log").style.pointerEvents = "none";
  sleep(DOUBLE_TAP_SECONDS).then(() => ($("log").style.pointerEvents = ""));
}

// News that comes out of sight is pointed to, so that the view need not jump from what they are reading.
let missed = null;
const lookout = new IntersectionObserver((changes) => {
  $("missed").hidden = changes.at(-1).isIntersecting;
  if ($("missed").hidden) pointTo(null);
}, { root: scroll, rootMargin: "0px 0px -24px" });

function pointTo(element) {
  lookout.disconnect();
  missed = element;
  if (missed) lookout.observe(missed);
  else $("missed").hidden = true;
}

$("missed").onclick = () => {
  [anchor, isFollowing] = [missed, true];
  lead(missed);
  keepInView();
};

// Pictures load, and a phone's keyboard opens, after the messages have been placed.
const sizes = new ResizeObserver(keepInView);
sizes.observe($("sheet"));
sizes.observe(scroll);

scroll.addEventListener("scroll", () => {
  if (Math.abs(scroll.scrollTop - placedAt) < 2) return;
  placedAt = scroll.scrollTop;
  anchor = null;
  isFollowing = scroll.scrollHeight - scroll.scrollTop - scroll.clientHeight < 40;
});
$("text").addEventListener("input", follow);

document.addEventListener("visibilitychange", () => {
  if (unread) document.title = word("title");
  unread = 0;
});
