// Puts the page together, and keeps the work.

import { Compiler } from "./compiler.js";
import { button, byId, element, fill } from "./dom.js";
import { offerFiles } from "./files.js";
import { Form } from "./form.js";
import { dismiss, fail, tell } from "./notice.js";
import { offerProposals } from "./proposal.js";
import { Results } from "./results.js";
import { offerExports } from "./take-away.js";
import { EXAMPLE, type Work, fromLink, save, saved, toLink } from "./work.js";

/** In milliseconds after the last edit. */
const SAVE_DELAY = 400;
/** In characters. Programs for mail and chat may cut what is longer. */
const LONG_LINK = 4000;

/** For everything but the results, whose worker may be stopped at any time. */
const compiler = new Compiler();
const form = new Form(() => {
  results.refresh();
  clearTimeout(unsaved);
  unsaved = setTimeout(saveEdits, SAVE_DELAY);
});
const results = new Results(form);
let unsaved: number | undefined;

function saveEdits(): void {
  if (unsaved === undefined) return;
  clearTimeout(unsaved);
  unsaved = undefined;
  if (!save(form.work, true)) {
    tell(
      "warning",
      "The browser does not keep this much, or anything, so a reload would lose your last changes.",
    );
  }
}

function open(work: Work): void {
  form.fill(work);
  results.refresh();
}

/** Opens the work in the address, if there is any. Until it is edited, only this tab keeps it. */
async function followLink(): Promise<void> {
  saveEdits();
  const own = saved();
  try {
    const linked = await fromLink(location.hash);
    if (!linked) return;
    history.replaceState(null, "", location.pathname + location.search);
    open(linked);
    save(linked, false);
    if (!own || JSON.stringify(own) === JSON.stringify(linked)) return;
    const goBack = () => {
      open(own);
      save(own, true);
      dismiss();
    };
    tell("note", "This is the work from the link.", button("", goBack, "Go back to my own work"));
  } catch {
    tell("error", "The link is damaged or cut short, so its work could not be opened.");
  }
}

async function share(work: Work): Promise<void> {
  const field = element("input", "share");
  field.value = await toLink(work);
  field.readOnly = true;
  field.ariaLabel = "Link";
  const hasList = work.list.text !== "";
  let text = `This link holds the rules${hasList ? " and the list" : ""}.`;
  try {
    await navigator.clipboard.writeText(field.value);
    text += " It has been copied.";
  } catch {
    text += " Copy it from here.";
  }
  const actions: HTMLElement[] = [field];
  if (hasList && field.value.length > LONG_LINK) {
    text += ` At ${field.value.length.toLocaleString("en")} characters, it may be cut short on its way.`;
    const shorter = { ...work, list: { ...work.list, text: "" } };
    actions.push(button("", () => void share(shorter), "Leave out the list"));
  }
  tell("note", text, ...actions);
  field.focus();
  field.select();
}

async function editLocale(): Promise<void> {
  const { order, list } = form.work;
  form.useRules(await compiler.ask("export", { order, list, format: "rules", language: "" }));
}

async function listLocales(): Promise<void> {
  const locales = await compiler.ask("locales", {});
  fill(byId("locales", HTMLElement), ...locales.map(({ tag, name }) => new Option(name, tag)));
}

offerFiles(form, compiler, offerProposals(form, results.links));
offerExports(form, results, compiler);
byId("share", HTMLElement).addEventListener("click", () => void share(form.work));
byId("edit-locale", HTMLElement).addEventListener("click", () => void editLocale().catch(fail));
addEventListener("hashchange", () => void followLink());
addEventListener("pagehide", saveEdits);
document.addEventListener("visibilitychange", saveEdits);
open(saved() ?? EXAMPLE);
void followLink();
listLocales().catch(fail);
