// Joins the parts: which view is shown, and what each control does.

import * as clock from "./clock.js";
import { $, ask, language, make, otherLanguage, recall, remember, sleep, speak, word } from "./common.js";
import { openDialog } from "./dialogs.js";
import { secretIn, showDoor } from "./door.js";
import { retryPictures } from "./files.js";
import * as line from "./line.js";
import * as log from "./log.js";
import { toast } from "./notices.js";

const text = $("text");
let state = {};
let isErased = false;
let book = null;
// The keys of the person's messages that stand in the log, and what has come since they last acted.
const echoed = new Set();
let fresh = [];
// They have pressed something, and its reply is to take the focus.
let isLed = false;

function act(letter) {
  fresh = [];
  isLed = !letter.saves;
  log.follow();
  line.send(letter);
}

function say(typed) {
  // Typed again because no reply has come, it would be marked against the next question.
  const isRepeat = line.waiting().some((letter) => letter.text === typed && !echoed.has(letter.key));
  if (isRepeat) toast(word("on-its-way"));
  else act({ kind: "text", text: typed });
}

// With `saves`, the document that it brings is downloaded at once.
function press(data, { screen = 0, button = null, saves = false } = {}) {
  if (line.waiting().some((letter) => letter.text === data)) return;
  button?.classList.add("pressed");
  act({ kind: "button", text: data, screen, saves });
}

function take(messages) {
  for (const { echo } of messages) if (echo) echoed.add(echo);
  const focused = document.activeElement;
  const added = log.add(messages);
  // Tab then leads on from the reply, and not through the whole history.
  const reply = isLed && added.find((one) => !one.classList.contains("news"));
  if (reply) isLed = false;
  if (reply && !focused.closest("#composer, dialog")) log.lead(reply);
  else if (!focused.isConnected) log.lead(added[0]);
  fresh.push(...added);
  showUnsent(line.waiting());
  log.announce(added);
  if (added.length) book?.refresh();
  // A test opens, or is extended, with a piece of news.
  if (!state.teacher && added.some((one) => one.classList.contains("news"))) clock.set();
}

function showUnsent(letters) {
  const bubbles = letters
    .filter((letter) => (letter.kind === "text" || letter.file) && !echoed.has(letter.key))
    .map((letter) => {
      const body = make("div", { className: "body" }, letter.text ?? `📎 ${letter.name}`);
      return make("article", { className: "own" }, body, make("small", {}, word("sending")));
    });
  $("unsent").replaceChildren(...bubbles);
  if (!letters.length)
    for (const one of document.querySelectorAll(".pressed")) one.classList.remove("pressed");
}

function show(view) {
  const isNew = $("door").hidden;
  $("door").hidden = view !== "door";
  $("bar").hidden = $("chat").hidden = view !== "chat";
  if (view !== "door") return;
  book?.close();
  // Its name says what the link is for.
  if (isNew) $("door").focus();
}

async function takeState(next) {
  const isAnother = next.account !== state.account;
  state = next;
  if (isAnother) {
    log.clear();
    clock.stop();
    book?.close();
    const draft = JSON.parse(recall("sessionStorage", "draft"));
    text.value = state.account && draft?.account === state.account ? draft.text : "";
    for (const dialog of document.querySelectorAll("dialog")) dialog.close("left");
  }
  $("who").textContent = state.name ?? "";
  if (state.account) await speak(state.language);
  if (!state.account || secretIn(location.hash)) {
    await showDoor(state, isErased ? word("erased") : "", () => line.connect());
    return show("door");
  }
  isErased = false;
  const isOpening = $("chat").hidden || isAnother;
  show("chat");
  $("open-book").hidden = !state.teacher;
  // With too much missed, what is on the screen would not join on.
  if (state.more && !state.messages.some(({ id }) => log.has(id))) log.clear();
  if (log.firstId()) {
    take(state.messages);
  } else {
    $("earlier").hidden = !state.more;
    for (const { echo } of state.messages) if (echo) echoed.add(echo);
    log.add(state.messages);
  }
  log.moveOn(state.stamp);
  retryPictures();
  if (!state.teacher) clock.set();
  // Not the box: after a load Orca keeps the digits 1 to 6 for its own commands, even there.
  if (isOpening) log.lead(log.lastReply());
  const needsPlace = state.behind || !state.messages.length;
  if (isOpening && needsPlace && !line.waiting().length) act({ kind: "return" });
}

function takeAnswer(answer, letter) {
  take(answer.messages);
  isLed &&= line.waiting().length > 1;
  log.moveOn(answer.stamp);
  if (letter.saves) for (const reply of fresh) reply.querySelector(".paper")?.click();
  // That may have finished the test.
  if (clock.isRunning()) clock.set();
  if (answer.toast) toast(answer.toast);
  isErased = answer.erased;
  // One who has joined by typing a name is known by getting a student's buttons.
  const isStudents = ({ buttons = [] }) => buttons.flat().some(([, data]) => data.startsWith("s-"));
  const isNewcomer = !state.member && !state.teacher && letter.kind === "text";
  const hasJoined = letter.text?.startsWith("s-sure") || (isNewcomer && answer.messages.some(isStudents));
  if (isErased || hasJoined || (answer.language && answer.language !== language)) line.connect();
}

Object.assign(log.handlers, { press, say });
Object.assign(line.handlers, {
  state: takeState,
  message: (message) => take([message]),
  answer: takeAnswer,
  unsent: showUnsent,
  refusal: (failure, letter) => {
    toast(failure.message);
    if (letter.kind === "text" && !text.value) text.value = letter.text;
  },
});

function fitText() {
  text.style.height = "auto";
  text.style.height = `${text.scrollHeight + 2}px`;
}

$("composer").onsubmit = (event) => {
  event.preventDefault();
  const typed = text.value.trim();
  if (typed.length > state.most.text) return toast(word("text-too-long", { most: state.most.text }));
  text.value = "";
  fitText();
  if (typed.startsWith(`${location.origin}/#`) && secretIn(typed)) location.hash = secretIn(typed);
  else if (typed) say(typed);
};
text.oninput = fitText;
text.onkeydown = (key) => {
  if (key.key === "Enter" && !key.shiftKey && !key.isComposing) $("composer").onsubmit(key);
};
// A tap on Send must not close a phone's keyboard.
$("send").onmousedown = (event) => event.preventDefault();
// Typing or pasting anywhere in the chat goes to the box, so that an answer never loses its beginning.
document.onkeydown = (key) => {
  if (key.target !== document.body && !$("scroll").contains(key.target)) return;
  const isCommand = key.ctrlKey || key.metaKey || key.altKey;
  if (isCommand ? key.code === "KeyV" : key.key.length === 1 && key.key !== " ") text.focus();
};

async function upload(file) {
  if (!file || $("bar").hidden) return;
  if (file.size > state.most.file)
    return toast(word("file-too-large", { most: Math.floor(state.most.file / 2 ** 20) }));
  try {
    act({ file: await file.arrayBuffer(), name: file.name });
  } catch {
    toast(word("file-unreadable"));
  }
}

$("attach").onclick = () => $("file").click();
$("file").onchange = () => upload($("file").files[0]).then(() => ($("file").value = ""));
document.ondragover = (drag) => {
  if (drag.dataTransfer.types.includes("Files")) drag.preventDefault();
};
document.ondrop = (drop) => {
  if (!drop.dataTransfer.files.length) return;
  drop.preventDefault();
  upload(drop.dataTransfer.files[0]);
};

$("earlier").onclick = async () => {
  try {
    const { messages, more } = await ask(`/api/earlier?before=${log.firstId()}`);
    log.keepingPlace(() => {
      log.lead(log.add(messages).pop());
      $("earlier").hidden = !more;
    });
  } catch (failure) {
    toast(failure.message);
  }
};

$("open-book").onclick = async () => {
  try {
    book ??= (await import("./gradebook.js")).gradebook(press);
    await book.toggle();
  } catch (failure) {
    toast(failure.status ? failure.message : word("no-link"));
  }
};

const otherTheme = () => (document.documentElement.dataset.theme === "dark" ? "light" : "dark");
const command = (typed) => () => {
  book?.makeWay();
  say(typed);
};

$("home").onclick = command("/start");
$("open-more").onclick = () => {
  const commands = state.commands.filter(([name]) => !["start", "lang", "cancel", "web"].includes(name));
  $("commands").replaceChildren(
    ...commands.map(([name, about]) => make("button", { onclick: command(`/${name}`) }, about)),
  );
  $("theme").textContent = word(`theme-${otherTheme()}`);
  openDialog("more");
};
$("other-device").onclick = command("/web");
$("language").onclick = () => press(`lang:${otherLanguage()}`);
$("theme").onclick = () => {
  remember("localStorage", "theme", otherTheme());
  document.documentElement.dataset.theme = otherTheme();
};

for (const [id, everywhere] of [
  ["sign-out", false],
  ["sign-out-all", true],
]) {
  $(id).onclick = () => {
    $("more").close("chosen");
    $("confirm-about").textContent = word(`${id}-ask`);
    $("confirm-yes").textContent = word(id);
    $("confirm-yes").onclick = () =>
      ask("/api/leave", { everywhere }).then(
        () => line.connect(),
        (failure) => toast(failure.message),
      );
    openDialog("confirm");
  };
}

addEventListener("hashchange", () => line.connect());
// A phone may reload the page while they work an answer out in another app.
document.addEventListener("visibilitychange", () => {
  remember("sessionStorage", "draft", JSON.stringify({ account: state.account, text: text.value }));
});

async function start() {
  try {
    await speak(language);
  } catch {
    return sleep(2).then(start);
  }
  line.connect();
}

start();
