// What the page should hold after any sequence of actions. A path is `revenue p 0 0 …`, or that reversed.

/** More vertices than the address holds, so that all long paths have the same fragment. */
export const LONG = 50_002;
export const SHORT = 4;

export function textOf({ revenue, length, reversed }) {
  const weights = [revenue, "p", ...Array(length - 2).fill(0)];
  return (reversed ? weights.reverse() : weights).join(" ");
}

const fieldOf = (path) => (path.length === LONG ? "" : textOf(path));
const same = (a, b) => (a.length === LONG ? a === b : b.length !== LONG && textOf(a) === textOf(b));

export class Model {
  settings = { rule: "corrected", view: "watch", theme: "auto" };
  stale = false;
  /** Whether the present history entry has opened. */
  entryOpened = true;
  /** The loads that were asked for and have not ended. Only edits queue; any other load overtakes. */
  pending = [];

  constructor(path) {
    this.visits = [path];
    this.visit = 0;
    this.entries = [{ path, settings: this.settings }];
    this.entry = 0;
    this.field = fieldOf(path);
  }

  get path() {
    return this.visits[this.visit];
  }

  /** The visit that Undo and Redo count from. */
  get heading() {
    return this.pending[0]?.visit ?? this.visit;
  }

  /** Without a path, a load that fails. */
  load(path, typed = this.field) {
    this.field = typed;
    this.pending = [{ path }];
  }

  reverse() {
    const edits = this.pending.filter(({ edit }) => edit);
    const path = edits.at(-1)?.path ?? this.path;
    this.pending = [...edits, { path: { ...path, reversed: !path.reversed }, edit: true }];
  }

  travel(by) {
    const visit = this.heading + by;
    this.pending = [{ path: this.visits[visit], visit }];
  }

  go(by) {
    this.entry += by;
    this.entryOpened = false;
    this.pending = [{ ...this.entries[this.entry] }];
  }

  choose(choice) {
    this.settings = { ...this.settings, ...choice };
    for (const load of this.pending) load.settings &&= { ...load.settings, ...choice };
  }

  cancel() {
    this.pending = [{}];
  }

  keep() {
    this.pending = [{ path: this.path, visit: this.visit }];
  }

  settle() {
    for (const { path, visit, settings } of this.pending.splice(0)) {
      this.stale = !path;
      if (!path) break;
      if (settings) this.settings = settings;
      else if (!this.entryOpened || !same(path, this.path))
        this.entries.splice(++this.entry, Infinity, { path, settings: this.settings });
      if (visit === undefined) this.visits.splice(++this.visit, Infinity, path);
      else this.visit = visit;
      this.entryOpened = true;
      this.field = fieldOf(path);
    }
    if (this.entryOpened) this.entries[this.entry].settings = this.settings;
  }

  get expected() {
    const { path, settings } = this.entries[this.entry];
    return {
      revenue: this.path.revenue,
      position: this.path.reversed ? this.path.length - 1 : 2,
      field: this.field,
      tick: !this.stale,
      switches: this.settings,
      drawn: this.settings,
      canUndo: this.visit > 0,
      canRedo: this.visit < this.visits.length - 1,
      address: { path: fieldOf(path), ...settings },
    };
  }
}
