import type { App } from "../app";
import { byId, make, onClick, part } from "../dom/elements";
import { write } from "../dom/text";
import type { Source } from "../engine/call";
import { Refusal } from "../engine/client";
import type { Preview } from "../engine/protocol";
import { count } from "../numbers";

const MARKING_ROLE = "priceable";

/** The selects are made once per table, so that a change keeps the focus. */
function showTable({ table: { headings, rows, roles, length }, allRoles }: Preview): HTMLSelectElement[] {
  const selects = roles.map((_, column) => {
    const select = make("select");
    select.setAttribute("aria-label", `Role of ${headings[column] || `column ${column + 1}`}`);
    select.append(...allRoles.map((role) => new Option(role === "none" ? "ignore" : role, role)));
    return select;
  });
  const cellWith = (select: HTMLSelectElement) => {
    const cell = make("td");
    cell.append(select);
    return cell;
  };
  const rowOf = (cells: string[]) => {
    const row = make("tr");
    row.append(...roles.map((_, column) => make("td", "", cells[column] ?? "")));
    return row;
  };
  part("preview-roles").replaceChildren(...selects.map(cellWith));
  part("preview-headings").replaceChildren(...headings.map((text) => make(text ? "th" : "td", "", text)));
  part("preview-rows").replaceChildren(...rows.map(rowOf));
  write(part("preview-length"), length > rows.length ? `The first ${rows.length} of ${count(length)} rows` : "");
  return selects;
}

function showOutcome({ picture, outcome, opens }: Preview, selects: HTMLSelectElement[]): void {
  part("preview-picture").innerHTML = picture; // the engine's own SVG, in which all text is escaped
  write(part("preview-outcome"), outcome);
  part("preview-outcome").classList.toggle("bad", !opens);
  byId("preview-open", HTMLButtonElement).disabled = !opens;
  for (const cell of part("preview-table").querySelectorAll<HTMLTableCellElement>("th, td"))
    cell.classList.toggle("unused", selects[cell.cellIndex]?.value === "none");
}

/** Shows how a table was read, and lets a person read it otherwise before anything opens. */
export function setUpPreview(app: App): void {
  const dialog = byId("preview", HTMLDialogElement);
  const marks = byId("preview-mark", HTMLSelectElement);
  let source: Source | undefined;
  let refused: Source | undefined;
  let selects: HTMLSelectElement[] = [];
  /** The readings that "the other reading" goes back and forth between. */
  let readings: string[][] = [];
  let work = new AbortController();

  const read = ({ input, roles = "", mark = "" }: Source) => {
    work.abort();
    work = new AbortController();
    return app.engine.json({ op: "preview", input, params: { roles, mark }, signal: work.signal });
  };

  const showRoles = (roles: string[]) => {
    selects.forEach((select, column) => {
      select.value = roles[column] ?? "none";
    });
  };

  const showMark = (mark: string) => {
    marks.value = selects.some(({ value }) => value === MARKING_ROLE) ? "column" : mark;
  };

  const chosen = (from: Source): Source => ({
    input: from.input,
    roles: selects.map(({ value }) => value).join(),
    mark: marks.value === "column" ? "" : marks.value,
  });

  const update = async () => {
    if (!source) return;
    source = chosen(source);
    showOutcome(await read(source), selects);
  };

  const open = async (from: Source | undefined) => {
    if (!from) return;
    const preview = await read(from);
    source = from;
    selects = showTable(preview);
    readings = [preview.table.suggested, preview.table.roles];
    showRoles(preview.table.roles);
    showMark(from.mark ?? "");
    showOutcome(preview, selects);
    write(part("preview-doubt-text"), preview.doubt);
    part("preview-doubt").hidden = preview.doubt === "";
    part("preview-other").hidden = preview.table.suggested.length === 0;
    if (!dialog.open) dialog.showModal();
  };

  part("preview-roles").addEventListener("change", ({ target }) => {
    // A role belongs to one column, so the column that had it gives it up.
    const changed = selects.find((select) => select === target);
    for (const select of selects) {
      if (select !== changed && select.value === changed?.value) select.value = "none";
    }
    showMark(source?.mark ?? "");
    app.attempt(update());
  });
  marks.addEventListener("change", () => {
    const marking = selects.find(({ value }) => value === MARKING_ROLE);
    const unused = selects.findLast(({ value }) => value === "none");
    if (marking) marking.value = "none";
    if (marks.value === "column" && unused) unused.value = MARKING_ROLE;
    app.attempt(update());
  });
  onClick("preview-other", () => {
    showRoles(readings[0] ?? []);
    readings.reverse();
    app.attempt(update());
  });
  part("preview-form").addEventListener("submit", (event) => {
    event.preventDefault();
    dialog.close();
    if (source) app.attempt(app.open(chosen(source), "action"));
  });

  // A dialog must not jump in between two keystrokes, so typing gets only the button.
  const field = part("instance");
  let typing = false;
  field.addEventListener("keydown", () => {
    typing = true;
  });
  for (const event of ["paste", "blur"]) {
    field.addEventListener(event, () => {
      typing = false;
    });
  }

  onClick("problem-columns", () => app.attempt(open(refused)));
  onClick("notice-columns", () => app.attempt(open(app.shown?.instance.source)));
  app.on("problem", (error) => {
    if (!(error instanceof Refusal) || !error.failure.tabular) return;
    refused = error.source;
    write(part("problem-columns"), error.failure.unsure ? "Preview" : "Choose columns");
    part("problem-columns").hidden = false;
    if (error.failure.unsure && !typing) app.attempt(open(refused));
  });
  app.on("instance", ({ tabular }) => {
    part("notice-columns").hidden = !tabular;
  });
}
