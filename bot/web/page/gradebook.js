// The teacher's wide page. A cell presses a button of the chat, which stands beside it where there is room.

import { $, ask, language, make, sleep, word } from "./common.js";
import { readOut, toast } from "./notices.js";

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
// The row's number, the name and the record book come before the grades.
const NAMING = 3;

// Orca leaves whatever it is reading for a list whose options are replaced, so the same ones stay.
function offer(select, options, chosen) {
  const present = [...select.options].map(({ value, textContent }) => [value, textContent]);
  if (`${present}` !== `${options}`)
    select.replaceChildren(...options.map(([value, label]) => make("option", { value }, label)));
  select.value = chosen;
}

export function gradebook(press) {
  const book = $("book");
  const frame = make("div", { className: "frame" });
  const choice = make("select", { onchange: () => load(choice.value, 0) });
  const parts = make("select", { onchange: () => load(sheet.group, parts.value) });
  const tools = make("div", { className: "tools" });
  let sheet = null;
  let drawn = "";
  let sorted = { column: 0, sign: 1 };
  // The one cell that Tab stops at. The arrows move among the others.
  let spot = [0, 1];
  // The cell whose work the chat has last opened.
  let opened = "";
  let round = 0;
  let timer;

  document.head.append(make("link", { rel: "stylesheet", href: "/page/gradebook.css" }));
  book.append(tools, frame);

  async function load(group = sheet?.group ?? "", part = sheet?.part ?? 0) {
    const own = ++round;
    try {
      const found = await ask(`/api/gradebook?group=${group}&part=${part}`);
      // Drawn again for nothing, it would lose a screen reader's place.
      if (own !== round || JSON.stringify(found) === drawn) return;
      drawn = JSON.stringify(found);
      if (found.sheet?.group !== sheet?.group || found.sheet?.part !== sheet?.part)
        [sorted, spot] = [{ column: 0, sign: 1 }, [0, 1]];
      sheet = found.sheet;
      drawTools(found.groups);
      draw();
    } catch (failure) {
      // The group is deleted, or theirs no longer.
      if (failure.status === 404 && group) return load("", 0);
      if (failure.status === 403) close();
      toast(failure.message);
    }
  }

  const [xlsx, csv] = ["t-export", "t-moodle"].map((action) => {
    const onclick = () => {
      makeWay();
      press(`${action}:${sheet.group}`, { saves: true });
    };
    return make("button", { onclick });
  });
  const print = make("button", { onclick: () => window.print() });
  tools.append(choice, parts, print, xlsx, csv);

  function drawTools(groups) {
    tools.hidden = !sheet;
    const label = ({ name, archived }) => (archived ? word("archived", { name }) : name);
    offer(choice, groups.map((group) => [group.id, label(group)]), sheet?.group);
    offer(parts, [...(sheet?.parts ?? []).entries()], sheet?.part);
    parts.hidden = parts.length < 2;
    parts.setAttribute("aria-label", word("sheet"));
    choice.setAttribute("aria-label", word("group"));
    [xlsx.textContent, csv.textContent, print.textContent] = ["xlsx", "moodle", "print"].map((key) =>
      word(key),
    );
  }

  function draw() {
    if (sorted.column >= sheet?.headings.length) sorted.column = 0;
    if (!sheet) return frame.replaceChildren(make("p", { className: "notes" }, word("no-groups")));
    const hadFocus = frame.contains(document.activeElement);
    const place = tabStop()?.dataset.place;
    const { scrollTop, scrollLeft } = frame;
    const table = make(
      "table",
      // As a grid, it has a screen reader leave the arrows to us.
      { role: "grid", onkeydown: step },
      make("caption", {}, ...sheet.above.map((line) => make("span", {}, `${line} `))),
      make("thead", {}, make("tr", {}, ...sheet.headings.map(heading))),
      make(
        "tbody",
        {},
        ...[...sheet.rows]
          .sort(inOrder)
          .map((row) => make("tr", {}, ...row.map((one, column) => cell(one, column, row)))),
      ),
    );
    table.addEventListener("focusin", ({ target }) => {
      for (const button of table.querySelectorAll('[tabindex="0"]')) button.tabIndex = -1;
      target.tabIndex = 0;
      spot = [target.closest("tr").rowIndex, target.parentElement.cellIndex];
    });
    // A line after a blank one is a signature.
    const notes = sheet.below.map(
      (line, at) => line && make("p", { className: sheet.below[at - 1] === "" ? "signature" : "" }, line),
    );
    const begun = table.querySelector(".begun") && make("p", { className: "begun-means" }, word("begun"));
    frame.replaceChildren(table, make("div", { className: "notes" }, begun, ...notes));
    frame.scrollTo(scrollLeft, scrollTop);
    // A new grade may have moved the student to another row.
    const same = place && table.querySelector(`[data-place="${place}"]`);
    const stop = same || (buttonAt(table, ...spot) ?? buttonAt(table, 0, 0));
    stop.tabIndex = 0;
    if (hadFocus) stop.focus({ preventScroll: true });
  }

  // Empty cells come last, whichever way it is sorted.
  function inOrder(first, second) {
    const [a, b] = [first, second].map((row) => row[sorted.column].order ?? null);
    if (a === null || b === null) return (a === null) - (b === null);
    const areNumbers = typeof a === "number" && typeof b === "number";
    return sorted.sign * (areNumbers ? a - b : `${a}`.localeCompare(`${b}`, language, { numeric: true }));
  }

  const direction = () => (sorted.sign > 0 ? "ascending" : "descending");

  function heading(title, column) {
    const onclick = () => {
      sorted = { column, sign: sorted.column === column ? -sorted.sign : 1 };
      draw();
      readOut(word(direction()));
    };
    const isGrade = column >= NAMING && column < sheet.headings.length - 1;
    const button = make("button", { onclick, tabIndex: -1 }, make("span", {}, title));
    const head = make("th", { scope: "col", className: isGrade ? "grade" : "" }, button);
    if (sorted.column === column) head.setAttribute("aria-sort", direction());
    return head;
  }

  function cell({ value, signs, look, is_bold: isTotal, opens, status, is_begun: isBegun }, column, row) {
    const text = typeof value === "number" ? value.toLocaleString(language) : value;
    let content = [text, signs && make("small", {}, ` ${signs}`)];
    if (opens) {
      const place = `${opens} ${column}`;
      const onclick = () => {
        opened = place;
        frame.querySelector(".opened")?.classList.remove("opened");
        button.classList.add("opened");
        makeWay();
        press(opens);
      };
      const button = make("button", { onclick, tabIndex: -1 }, ...content);
      button.dataset.place = place;
      button.classList.toggle("opened", opened === place);
      button.classList.toggle("begun", Boolean(isBegun && !text));
      if (status)
        button.setAttribute(
          "aria-label",
          (button.title = `${row[1].value}, ${sheet.headings[column]}: ${status}`),
        );
      content = [button];
    }
    const kinds = [look, isTotal && "total"].filter(Boolean).join(" ");
    return column === 1
      ? make("th", { scope: "row" }, ...content)
      : make("td", { className: kinds }, ...content);
  }

  const tabStop = () => frame.querySelector('[tabindex="0"]');
  const buttonAt = (table, row, column) => table.rows[row]?.cells[column]?.querySelector("button");

  function step(key) {
    if (!STEPS[key.key]) return;
    key.preventDefault();
    const [down, across] = STEPS[key.key];
    const table = key.currentTarget;
    for (let [row, column] = spot; table.rows[(row += down)]?.cells[(column += across)];) {
      if (buttonAt(table, row, column)) return buttonAt(table, row, column).focus();
    }
  }

  // The way back from a work that a cell has opened.
  $("chat").addEventListener("keydown", ({ key }) => key === "Escape" && tabStop()?.focus());

  function setOpen(isOpen) {
    book.hidden = !isOpen;
    $("open-book").setAttribute("aria-expanded", isOpen);
  }

  function close() {
    round++;
    [sheet, drawn] = [null, ""];
    frame.replaceChildren();
    choice.replaceChildren();
    setOpen(false);
  }

  // It has the whole width until the chat is needed. On a narrow screen there is room for only one.
  function makeWay() {
    book.classList.add("beside");
    if (!$("chat").offsetWidth) setOpen(false);
  }

  return {
    close,
    makeWay,
    async toggle() {
      book.classList.remove("beside");
      if (!book.hidden) return setOpen(false);
      await load();
      setOpen(Boolean(drawn));
      // Orca first goes to the list of groups, as that appears.
      await sleep(0.1);
      if (!book.contains(document.activeElement)) tabStop()?.focus();
    },
    // Anything said in the chat may have changed a grade.
    refresh() {
      clearTimeout(timer);
      timer = setTimeout(() => book.hidden || load(), 300);
    },
  };
}
