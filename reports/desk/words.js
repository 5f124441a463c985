// The page's words, in both languages.
import { state, update, watch } from "./store.js";

const setup = JSON.parse(document.getElementById("setup").textContent);
export const limits = setup.limits;

/** Fill a message. If `params.count` is 1, the key that ends in "-one" is used where there is one. */
export function say(key, params = {}) {
  const words = setup.words[state.language];
  const template = (params.count === 1 && words[`${key}-one`]) || words[key] || key;
  return template.replace(/\{(\w+)\}/g, (whole, name) => params[name] ?? whole);
}

export const hasWord = (key) => key in setup.words[state.language];

/** Write a number with the language's decimal sign. */
export function fixed(value, decimals) {
  return value.toFixed(decimals).replace(".", state.language === "el" ? "," : ".");
}

/** Word each element that names its text in `data-word`, or its label in `data-label`. */
export function translate() {
  document.documentElement.lang = state.language;
  for (const each of document.querySelectorAll("[data-word]")) each.textContent = say(each.dataset.word, limits);
  for (const each of document.querySelectorAll("[data-label]")) {
    each.ariaLabel = say(each.dataset.label);
    if (each.matches("button")) each.title = each.ariaLabel;
    if (each.matches("input")) each.placeholder = each.ariaLabel;
  }
  for (const link of document.querySelectorAll("#languages a")) link.ariaCurrent = link.lang === state.language;
}

watch(["language"], translate);
for (const link of document.querySelectorAll("#languages a")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    history.replaceState(null, "", link.href);
    update({ language: link.lang });
  });
}
