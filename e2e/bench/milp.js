import loadHighs from "highs";

/**
 * The game as a mixed-integer program: x picks the cover, and y is a dual solution that proves it
 * cheapest. The follower pays Σy, so the leader gets what the fixed vertices leave of that.
 */
function programFor({ path, weights = path, edges = path.slice(1).map((_, v) => [v + 1, v + 2]) }) {
  const [objective, rows, loads] = [[], [], weights.map(() => [])];
  const weight = (v) => (weights[v - 1] === "p" ? Infinity : Number(weights[v - 1]));
  edges.forEach(([u, v], edge) => {
    const cap = Math.min(weight(u), weight(v));
    objective.push(`+ y${edge}`);
    rows.push(`x${u} + x${v} >= 1`, `y${edge} + ${cap} x${u} + ${cap} x${v} <= ${2 * cap}`);
    for (const end of [u, v]) loads[end - 1].push(`y${edge}`);
  });
  weights.forEach((value, i) => {
    if (value === "p") return;
    objective.push(`- ${value} x${i + 1}`);
    rows.push(`${loads[i].join(" + ")} <= ${value}`, `${loads[i].join(" + ")} - ${value} x${i + 1} >= 0`);
  });
  const binaries = weights.map((_, i) => `x${i + 1}`);
  return ["Maximize", ...objective, "Subject To", ...rows, "Binary", ...binaries, "End"].join("\n");
}

/**
 * Solves the instance in an answer of `stackvc.solve` to proven optimality.
 * The time leaves out loading HiGHS and writing the program.
 */
export async function solveWithHighs(instance) {
  const [highs, program] = [await loadHighs(), programFor(instance)];
  const start = performance.now();
  const { Status, ObjectiveValue } = highs.solve(program, { mip_rel_gap: 0 });
  if (Status !== "Optimal") throw new Error(`HiGHS ended with ${Status}`);
  return { revenue: ObjectiveValue, time: performance.now() - start };
}
