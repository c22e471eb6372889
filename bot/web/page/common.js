// Elements, words and requests. Nothing on this page is ever parsed as HTML.

export const $ = (id) => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child || child === 0));
  return element;
}

export const sleep = (seconds) => new Promise((wake) => setTimeout(wake, seconds * 1000));

// Storage may be switched off or full, and the page works without it.
export function recall(storage, key) {
  try {
    return window[storage].getItem(key);
  } catch {
    return null;
  }
}

export function remember(storage, key, value) {
  try {
    window[storage].setItem(key, value);
  } catch {
    // As above.
  }
}

export let language =
  recall("localStorage", "language") ?? (navigator.language.startsWith("en") ? "en" : "ru");
let words = null;

export const otherLanguage = () => (language === "ru" ? "en" : "ru");

// The history may be in both languages, and a teacher may write in either. Symbols are too short to count.
export function languageOf(text) {
  const [ru, en] = [/[а-яё]{4,}/g, /[a-z]{4,}/g].map((long) => text.match(long)?.length ?? 0);
  return ru === en ? language : ru > en ? "ru" : "en";
}

export const word = (key, blanks = {}) => words[key].replace(/\{(\w+)\}/g, (_, name) => blanks[name]);

export async function speak(wanted) {
  if (words && wanted === language) return;
  words = await ask(`/page/${wanted}.json`);
  language = document.documentElement.lang = wanted;
  remember("localStorage", "language", language);
  document.title = word("title");
  for (const element of document.querySelectorAll("[data-text], [data-label]")) {
    const { text, label, hint } = element.dataset;
    if (text) element.textContent = word(text);
    if (text === "other-language") element.lang = otherLanguage();
    if (label) element.setAttribute("aria-label", word(label));
    if (label && element.tagName === "BUTTON") element.title = word(label);
    if (hint) element.placeholder = word(hint);
  }
}

// With no `status`, the server was not reached, or what answered was not the server.
export class Failure extends Error {
  constructor(status, said = "", wait = 0) {
    super(said || words?.["no-link"]);
    Object.assign(this, { status, wait });
  }

  get mayPass() {
    return !this.status || [408, 429, 503].includes(this.status);
  }
}

// A GET, or with a `body` a POST. Returns the answer's JSON, or throws a Failure.
export async function ask(path, body, headers = {}) {
  const isFile = body instanceof ArrayBuffer;
  const watch = new AbortController();
  const timer = setTimeout(() => watch.abort(), isFile ? 240_000 : 25_000);
  try {
    const answer = await fetch(path, {
      method: body ? "POST" : "GET",
      body: body && (isFile ? body : JSON.stringify(body)),
      headers: { "Accept-Language": language, ...headers },
      signal: watch.signal,
    });
    if (answer.ok) return await answer.json();
    if (
      answer.headers.get("Content-Type") === "text/plain; charset=utf-8" &&
      ![502, 504].includes(answer.status)
    ) {
      throw new Failure(answer.status, await answer.text(), Number(answer.headers.get("Retry-After")));
    }
    // A proxy has its own limit on files, and trying again would not help.
    throw answer.status === 413 ? new Failure(413, word("proxy-too-large")) : new Failure();
  } catch (error) {
    throw error instanceof Failure ? error : new Failure();
  } finally {
    clearTimeout(timer);
  }
}
