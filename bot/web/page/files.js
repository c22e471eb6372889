// A message's picture, which opens large, and its document.

import { $, ask, make, sleep, word } from "./common.js";
import { openDialog } from "./dialogs.js";
import { readOut } from "./notices.js";

const MOST_ZOOM = 6;
const large = $("easel").firstElementChild;
let zoom = 1;

export function picture({ id, picture: name }) {
  const address = `/api/files/${id}`;
  const image = make("img", { alt: word("picture"), loading: "lazy", src: address });
  const button = make("button", { className: "picture waiting" }, image);
  image.onload = () => {
    button.className = "picture";
    // A QR code is square, and needs no more room than this.
    button.classList.toggle("small", name === "qr.png");
    button.replaceChildren(image);
  };
  image.onerror = () => {
    button.className = "failed";
    button.replaceChildren(word("no-picture"));
  };
  button.onclick = () => {
    if (button.className !== "failed") return view(address, name);
    Object.assign(image, { loading: "eager", src: address });
  };
  return button;
}

export function retryPictures() {
  for (const button of document.querySelectorAll("button.failed")) button.click();
}

function view(address, name) {
  large.src = address;
  large.alt = word("figure");
  Object.assign($("save"), { href: address, download: name });
  openDialog("viewer");
  zoomTo(1);
  // There the arrows move it. Any sooner, Orca would not say so.
  sleep(0.1).then(() => document.activeElement === $("viewer") && $("easel").focus());
  history.pushState("picture", "");
}

// A phone's Back closes the picture, and does not leave the page.
addEventListener("popstate", () => $("viewer").close());
$("viewer").addEventListener("close", () => history.state === "picture" && history.back());

// The point at (x, y) of the window stays where it is. At 1 the whole picture is in view.
function zoomTo(wanted, x = innerWidth / 2, y = innerHeight / 2) {
  const before = large.getBoundingClientRect();
  zoom = Math.min(MOST_ZOOM, Math.max(1, wanted));
  large.style.width = large.style.height = `${zoom * 100}%`;
  const after = large.getBoundingClientRect();
  $("easel").scrollBy(
    after.left + ((x - before.left) / before.width) * after.width - x,
    after.top + ((y - before.top) / before.height) * after.height - y,
  );
}

$("zoom-in").onclick = () => zoomTo(zoom * 1.5);
$("zoom-out").onclick = () => zoomTo(zoom / 1.5);
large.onclick = (tap) => zoomTo(zoom > 1 ? 1 : 2.5, tap.clientX, tap.clientY);

export function paper({ id, document: name }) {
  const note = make("small", {}, word("download"));
  const link = make("a", { className: "paper", href: `/api/files/${id}` }, make("b", {}, `📄 ${name}`), note);
  let isBusy = false;
  // Making it may take longer than a proxy waits, so it is asked for until it is ready.
  link.onclick = async (press) => {
    press.preventDefault();
    if (isBusy) return;
    isBusy = true;
    note.textContent = word("preparing");
    readOut(note.textContent);
    try {
      for (let place; (place = (await ask(link.href, {})).place); await sleep(0.2)) {
        note.textContent = place > 1 ? word("queued", { place }) : word("preparing");
      }
      make("a", { href: link.href, download: name }).click();
      note.textContent = word("download");
    } catch (failure) {
      note.textContent = failure.message;
      readOut(failure.message);
    }
    isBusy = false;
  };
  return link;
}
