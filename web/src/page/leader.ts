import type { App } from "../app";
import { byId, inside, onClick, part } from "../dom/elements";
import { onDrag, shareOf } from "../dom/pointer";
import { messageOf, withoutSubscripts, write } from "../dom/text";
import { Refusal } from "../engine/client";
import type { PriceParams, Slider } from "../engine/protocol";
import { clamp } from "../numbers";
import { latestOnly } from "../scheduling";
import { watchSlider } from "./slider";
import type { Stage } from "./stage";

type SetPrice = (pick: number, gesture: Partial<PriceParams>) => Promise<void>;

/** One priceable vertex's slider and number field. */
class PriceRow {
  readonly element = inside(
    document.importNode(byId("price-row", HTMLTemplateElement).content, true),
    ".price",
    HTMLElement,
  );
  private readonly range = inside(this.element, "[type=range]", HTMLInputElement);
  private readonly field = inside(this.element, "[type=text]", HTMLInputElement);
  private readonly moveTo: (position: number) => void;
  private index = 0;

  constructor(app: App, setPrice: SetPrice) {
    const latest = latestOnly();
    this.moveTo = watchSlider(this.range, (gesture, x) =>
      app.attempt(latest(() => setPrice(this.index, { gesture, x }))),
    );
    const type = async () => {
      const text = this.field.value;
      try {
        if (text.trim() !== "") await latest(() => setPrice(this.index, { gesture: "text", text }));
        this.showProblem("");
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.showProblem(messageOf(error));
      }
    };
    this.field.addEventListener("input", () => app.attempt(type()));
    this.field.addEventListener("blur", () => app.attempt(app.redraw()));
    this.child("infinite").addEventListener("click", () =>
      app.attempt(setPrice(this.index, { gesture: "text", text: "inf" })),
    );
    this.element.addEventListener("focusin", () => {
      if (app.view?.pick !== this.index) app.attempt(app.set({ pick: this.index, at: 0 }, 200));
    });
  }

  show(slider: Slider, picked: boolean): void {
    const name = withoutSubscripts(slider.name);
    this.index = slider.index;
    this.element.classList.toggle("picked", picked);
    this.element.classList.toggle("named", !/^(p\d+|.{1,2})$/.test(name));
    this.element.classList.toggle("sold", slider.sold);
    this.element.style.setProperty("--lower", String(slider.lowerPosition / slider.end));
    this.element.style.setProperty("--upper", String(slider.upperPosition / slider.end));
    this.range.max = String(slider.end);
    this.moveTo(Math.round(slider.position));
    this.range.setAttribute("aria-label", `Price of ${name}, slider`);
    this.range.setAttribute("aria-valuetext", `${slider.price}, ${slider.sold ? "sold" : "unsold"}`);
    this.field.setAttribute("aria-label", `Price of ${name}`);
    this.child("infinite").setAttribute("aria-label", `Price ${name} at ∞`);
    if (document.activeElement !== this.field) {
      this.field.value = slider.price;
      this.showProblem("");
    }
    write(this.child("name"), slider.name);
    write(this.child("lower"), `α ${slider.lower}`);
    write(this.child("upper"), `β ${slider.upper}`);
    write(this.child("why"), slider.why);
  }

  private child(name: string): HTMLElement {
    return inside(this.element, `.price-${name}`, HTMLElement);
  }

  private showProblem(message: string): void {
    write(this.child("problem"), message);
    this.field.setAttribute("aria-invalid", String(message !== ""));
  }
}

/** The view in which a person sets the prices. */
export function setUpLeader(app: App, stage: Stage): void {
  const rows: PriceRow[] = [];
  const choosers = { pick: byId("pick", HTMLInputElement), pair: byId("pair", HTMLInputElement) };

  // Each change is made to the prices as the one before left them, so none may overtake another.
  let earlier: Promise<unknown> = Promise.resolve();
  const setPrice: SetPrice = (pick, gesture) => {
    const before = earlier;
    const change = app
      .whileShown(() => before.then(() => app.engine.text(app.about("price", { ...gesture, pick }))))
      .then((prices) => app.set({ prices, pick }, 0));
    earlier = change.catch(() => {});
    return change;
  };

  const latest = latestOnly();
  for (const canvas of [stage.figure, stage.charts]) {
    for (const chart of ["plot", "map"] as const) {
      const drag = (event: PointerEvent) => {
        const field = canvas.spot(chart);
        if (field)
          app.attempt(
            latest(() => setPrice(app.shown?.frame.leader?.pick ?? 1, { gesture: chart, ...shareOf(event, field) })),
          );
      };
      canvas.onSpot(chart, (target) => onDrag(target, drag));
      canvas.onSpot(`${chart}-handle`, (target) => onDrag(target, drag));
    }
  }

  onClick("show-best", () => app.attempt(app.set({ prices: "best" })));
  onClick("show-lower", () => app.attempt(app.set({ prices: "" })));
  for (const [key, chooser] of Object.entries(choosers)) {
    chooser.addEventListener("input", () => {
      if (chooser.value)
        app.attempt(app.set({ [key]: clamp(Math.round(chooser.valueAsNumber), 1, Number(chooser.max)), at: 0 }));
    });
  }

  app.on("frame", ({ frame: { leader }, instance }) => {
    part("leader").hidden = !leader || leader.sliders.length === 0;
    if (!leader) return;
    write(part("own-revenue"), leader.revenue);
    write(part("optimal-tick"), leader.optimal ? "✓ " : "");
    write(part("shortfall-text"), leader.standing);
    part("shortfall").classList.toggle("good", leader.optimal);
    part("shortfall").classList.toggle("bad", leader.short);
    write(part("show-lower"), `All at α: ${leader.atLower}`);
    part("choosers").hidden = instance.priceable <= 2;
    for (const key of ["pick", "pair"] as const) {
      write(part(`${key}-name`), leader[`${key}Name`]);
      choosers[key].max = String(instance.priceable);
      if (document.activeElement !== choosers[key]) choosers[key].value = String(leader[key]);
    }
    for (const row of rows.splice(leader.sliders.length)) row.element.remove();
    leader.sliders.forEach((slider, i) => {
      const row = rows[i] ?? new PriceRow(app, setPrice);
      if (!rows[i]) part("prices").append(row.element);
      rows[i] = row;
      row.show(slider, slider.index === leader.pick);
    });
  });
}
