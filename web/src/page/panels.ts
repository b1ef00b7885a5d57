import type { App } from "../app";
import { byId, make, onClick, part } from "../dom/elements";
import { write } from "../dom/text";
import type { Listing, Table } from "../engine/protocol";
import { count } from "../numbers";
import type { Shown } from "../shown";

let listed = "";

function showListing(listing: Listing): void {
  const text = [listing.title, ...listing.lines].join("\n");
  if (listed !== text) {
    listed = text;
    write(part("code-title"), listing.title);
    part("code-lines").replaceChildren(
      ...listing.lines.map((line) => {
        const item = make("li", "", line.trimStart());
        item.style.setProperty("--depth", String(line.search(/\S/) / 2));
        return item;
      }),
    );
  }
  [...part("code-lines").children].forEach((line, i) => {
    if (i === listing.lit) line.setAttribute("aria-current", "step");
    else line.removeAttribute("aria-current");
  });
  part("code-values").replaceChildren(
    ...listing.values.map(([name, value]) => {
      const pair = make("div");
      pair.append(make("dt", "", name), make("dd", "", value));
      return pair;
    }),
  );
}

function showTable({ columns, rows, note }: Table, { frame, instance }: Shown): void {
  part("table-rows").replaceChildren(
    ...rows.map(([name, ...cells]) => {
      const [row, head] = [make("tr"), make("th", "", name)];
      head.scope = "row";
      row.append(head, ...cells.map((cell) => make("td", "", cell)));
      return row;
    }),
  );
  part("table-columns").replaceChildren(
    ...columns.map((name) => Object.assign(make("th", "", name), { scope: "col" })),
  );
  write(part("table-note"), note);
  part("table-head").hidden = rows.length === 0;
  const more =
    rows.length < instance.priceable ? ` The first ${rows.length} are listed; Export has them all as CSV.` : "";
  const sizes = `Vertices: ${count(instance.vertices)}, of which priceable: ${count(instance.priceable)}.`;
  part("table-caption").replaceChildren(`Revenue ${frame.result.revenue}. ${sizes}`, make("span", "more", more));
}

/** The text around the figure, and the switches that choose what it shows. */
export function setUpPanels(app: App): void {
  const root = document.documentElement;
  const rule = byId("rule", HTMLSelectElement);

  onClick("view-watch", () => app.attempt(app.set({ view: "watch", at: 0 })));
  onClick("view-play", () => app.attempt(app.set({ view: "play", at: 0 })));
  onClick("theme", () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const theme = (app.settings.theme === "auto" ? system : app.settings.theme) === "dark" ? "light" : "dark";
    app.attempt(app.set({ theme: theme === system ? "auto" : theme }));
  });
  rule.addEventListener("change", () =>
    app.attempt(app.set({ rule: rule.value === "published" ? "published" : "corrected" })),
  );

  // The switches show a choice at once, however long its frame takes.
  app.on("intent", () => {
    const { settings } = app;
    root.dataset.theme = settings.theme;
    part("view-watch").setAttribute("aria-pressed", String(settings.view === "watch"));
    part("view-play").setAttribute("aria-pressed", String(settings.view === "play"));
    rule.value = settings.rule;
  });

  app.on("frame", (shown) => {
    const { frame, view } = shown;
    Object.assign(root.dataset, { view: view.view, state: "ready" });
    write(part("sentence"), frame.sentence);
    part("code").hidden = !frame.listing || (view.embed && !view.code);
    if (frame.listing) showListing(frame.listing);
    if (frame.table) showTable(frame.table, shown);
  });
}
