// Finds the engine's binary and the self-contained page, in either form of the build.
import type { PackedEngine } from "./worker-messages";

const assets = document.currentScript?.dataset ?? {};

export const engineDigest = assets.digest;

// The single file has nowhere to fetch itself from, so it keeps its markup from before any change.
const ownMarkup = assets.engine ? "" : `<!doctype html>\n${document.documentElement.outerHTML}`;

/** The self-contained page. It comes as a script because those load even from disk or in a sandbox. */
export function selfContainedPage(): Promise<string> {
  if (ownMarkup) return Promise.resolve(ownMarkup);
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = assets.offline ?? "";
    script.onload = script.onerror = () => {
      const page: unknown = Reflect.get(window, "stackvcOffline");
      Reflect.deleteProperty(window, "stackvcOffline");
      script.remove();
      if (typeof page === "string") resolve(page);
      else reject(new Error(`The file ${assets.offline} is missing or damaged.`));
    };
    document.head.append(script);
  });
}

const canFetch = Boolean(assets.engine) && window.origin !== "null" && location.protocol !== "file:";

/** The file that holds the engine, for messages. */
export const engineFile = canFetch ? assets.engine : (assets.offline ?? "this file");

export async function packedEngine(): Promise<PackedEngine> {
  if (canFetch) return { address: new URL(assets.engine ?? "", document.baseURI).href };
  const page = await selfContainedPage();
  const start = page.indexOf(">", page.indexOf('id="engine"')) + 1;
  return { base64: page.slice(start, page.indexOf("<", start)) };
}
