import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { delimiter, join } from "node:path";

// A signal would end Node without its exit handlers, and leave the browsers running.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

function findOnPath(names) {
  const folders = process.env.PATH.split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`The PATH has no ${names.join(" or ")}.`);
  return found;
}

/**
 * Starts the first of `names` that is on the PATH, with a throwaway home folder. `argumentsFor` is given that
 * folder. `connect` is given a way to read the output so far, and returns the driver, to which `close` is added.
 */
export async function launch(names, argumentsFor, connect) {
  const binary = findOnPath(names);
  const home = mkdtempSync(join(tmpdir(), "stackvc-browser-"));
  const folders = { HOME: home, TMPDIR: home, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
  // Detached, it leads a process group, so one signal reaches all its helper processes too.
  const child = spawn(binary, argumentsFor(home), { detached: true, env: { ...process.env, ...folders } });
  const exited = once(child, "exit");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }

  const destroy = () => {
    process.off("exit", destroy);
    try {
      process.kill(-child.pid, "SIGKILL");
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on("exit", destroy);
  const close = async () => {
    destroy();
    await exited;
  };

  try {
    return { ...(await connect(() => output)), close };
  } catch (cause) {
    await close();
    throw new Error(`${binary} did not start: ${cause.message}\n${output}`, { cause });
  }
}
