import { expect, openFile, testWithClock } from "../support/fixtures.js";
import { LONG, Model, SHORT, textOf } from "../support/model.js";

const SEEDS = [1, 2, 3, 11];
// Browsers keep 50 history entries.
const ROUNDS = 22;

function randomFrom(seed) {
  let state = seed * 7919;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return Math.floor((state / 2147483647) * below);
  };
}

async function observe() {
  const settingsOf = (address) => {
    const keys = new URLSearchParams(address.split("#")[1]);
    return {
      rule: keys.get("rule") ?? "corrected",
      view: keys.get("view") ?? "watch",
      theme: keys.get("theme") ?? "auto",
    };
  };
  const one = (selector) => document.querySelector(selector);
  return {
    revenue: Number(one("#revenue").textContent),
    position: Number(one("#table-rows td").textContent.replace(/\D/g, "")),
    field: one("#instance").value,
    tick: one("#checked").checkVisibility({ visibilityProperty: true }),
    switches: {
      rule: one("#rule").value,
      view: one("#view-play").ariaPressed === "true" ? "play" : "watch",
      theme: document.documentElement.dataset.theme,
    },
    drawn: settingsOf(one("#full-page").href),
    canUndo: one("#undo").ariaDisabled === "false",
    canRedo: one("#redo").ariaDisabled === "false",
    address: {
      path: new URLSearchParams(location.hash).get("path")?.replaceAll(",", " ") ?? "",
      ...settingsOf(location.hash),
    },
  };
}

/** Each action is done to the model and to the page. `when` says whether a person could do it now. */
function actionsOn(page, model) {
  let revenue = 1;
  const press = (id) => page.locator(id).dispatchEvent("click");
  const type = async (path, text) => {
    model.load(path, text);
    await page.locator("#instance").fill(text);
    await page.locator("#instance").blur();
  };
  const drop = (path) => {
    model.load(path);
    return openFile(page, path ? textOf(path) : "p p");
  };
  const travel = (by, id) => ({
    when: () => model.visits[model.heading + by],
    run: () => {
      model.travel(by);
      return press(id);
    },
  });
  const go = (by) => ({
    when: () => model.entries[model.entry + by],
    run: () => {
      model.go(by);
      return page.evaluate(
        (by) =>
          new Promise((resolve) => {
            addEventListener("popstate", () => resolve(), { once: true });
            history.go(by);
          }),
        by,
      );
    },
  });
  const flip = (key, values, act) => ({
    run: () => {
      const value = values.find((value) => value !== model.settings[key]);
      model.choose({ [key]: value });
      return act(value);
    },
  });
  const loads = {
    type: {
      run: () => {
        const path = { revenue: ++revenue, length: SHORT };
        return type(path, textOf(path));
      },
    },
    "type a fault": { run: () => type(undefined, `${++revenue} p p`) },
    "open a long file": { run: () => drop({ revenue: ++revenue, length: LONG }) },
    "open a bad file": { run: () => drop(undefined) },
    reverse: {
      run: () => {
        model.reverse();
        return press("#reverse");
      },
    },
    undo: travel(-1, "#undo"),
    redo: travel(1, "#redo"),
    back: go(-1),
    forward: go(1),
  };
  const choices = {
    rule: flip("rule", ["corrected", "published"], (rule) => page.locator("#rule").selectOption(rule, { force: true })),
    theme: flip("theme", ["auto", "dark"], () => press("#theme")),
    view: flip("view", ["watch", "play"], (view) => press(`#view-${view}`)),
  };
  const endings = {
    cancel: {
      run: () => {
        model.cancel();
        return press("#cancel");
      },
    },
    keep: {
      when: () => model.stale,
      run: () => {
        model.keep();
        return press("#stale-keep");
      },
    },
  };
  return { loads, choices, endings };
}

for (const seed of SEEDS) {
  testWithClock(
    `random actions, some during a load, leave what the model says: seed ${seed}`,
    async ({ page, hold, open, api }) => {
      const [random, model, done] = [randomFrom(seed), new Model({ revenue: 1, length: SHORT }), []];
      const { loads, choices, endings } = actionsOn(page, model);
      const doOneOf = (...sets) => {
        const possible = sets.flatMap(Object.entries).filter(([, { when }]) => !when || when());
        const [name, { run }] = possible[random(possible.length)];
        done.push(name);
        return run();
      };
      const { undo, back, "open a long file": long } = loads;
      const likelier = { undo, back, "open a long file": long };

      await page.clock.install();
      await open("v=1&path=1,p,0,0&n=4");
      for (let round = 0; round < ROUNDS; round++) {
        if (random(2)) {
          await doOneOf(loads, likelier, choices, { keep: endings.keep });
        } else {
          done.push("hold");
          await hold.start();
          await doOneOf(loads, likelier);
          for (let more = random(3); more > 0; more--) await doOneOf(loads, choices);
          for (let more = random(3); more > 0; more--) await doOneOf(choices);
          if (random(3) === 0) await doOneOf(endings);
          done.push("release");
          await hold.release();
        }
        model.settle();
        await api("steps");
        await page.clock.runFor(400); // the address waits for an action to end
        expect(await page.evaluate(observe), done.join(", ")).toEqual(model.expected);
      }
    },
  );
}
