// How every dialog opens and closes.

import { $, word } from "./common.js";
import { readOut } from "./notices.js";

export function openDialog(id) {
  // What is left there would be read again when the dialog closes.
  $("spoken").replaceChildren();
  $(id).returnValue = "";
  $(id).showModal();
  // Orca says nothing if the focus goes straight to one of its buttons.
  $(id).focus();
}

// It closes by its own button, by a press outside it, and, unless it is the viewer, by any choice.
for (const dialog of document.querySelectorAll("dialog")) {
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target.closest("[data-close]")) dialog.close();
    else if (dialog.id !== "viewer" && target.closest("button")) dialog.close("chosen");
  });
  // Nor does it always say that the focus is back. A choice has a reply of its own.
  dialog.addEventListener("close", () => readOut(!dialog.returnValue && word("closed")));
}
