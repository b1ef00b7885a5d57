import loadHighs from "highs";

/**
 * The game as a mixed-integer program: x picks the cover, and y is a dual solution that proves it
 * cheapest. The follower pays Σy, so the leader gets what the fixed vertices leave of that.
 */
function programFor(path) {
  const [objective, rows] = [[], []];
  const weight = (v) => (path[v] === undefined || path[v] === "p" ? Infinity : Number(path[v]));
  path.forEach((value, v) => {
    if (v + 1 < path.length) {
      const cap = Math.min(weight(v), weight(v + 1));
      objective.push(`+ y${v}`);
      rows.push(`x${v} + x${v + 1} >= 1`, `y${v} + ${cap} x${v} + ${cap} x${v + 1} <= ${2 * cap}`);
    }
    if (value === "p") return;
    const load = [v - 1, v]
      .filter((edge) => edge >= 0 && edge + 1 < path.length)
      .map((edge) => `y${edge}`)
      .join(" + ");
    objective.push(`- ${value} x${v}`);
    rows.push(`${load} <= ${value}`, `${load} - ${value} x${v} >= 0`);
  });
  return ["Maximize", ...objective, "Subject To", ...rows, "Binary", ...path.map((_, v) => `x${v}`), "End"].join("\n");
}

/** Solves to proven optimality. The time leaves out loading HiGHS and writing the program. */
export async function solveWithHighs(path) {
  const [highs, program] = [await loadHighs(), programFor(path)];
  const start = performance.now();
  const { Status, ObjectiveValue } = highs.solve(program, { mip_rel_gap: 0 });
  if (Status !== "Optimal") throw new Error(`HiGHS ended with ${Status}`);
  return { revenue: ObjectiveValue, time: performance.now() - start };
}
