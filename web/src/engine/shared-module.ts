// The frames of one page share one compiled engine, where their origins let them see each other.
import { engineDigest } from "./assets";

const OFFER = Symbol.for(`stackvc engine ${engineDigest}`);

type Offer = Promise<WebAssembly.Module>;

/** A sibling frame's module, or else one that `compile` makes. Either is then on offer to later frames. */
export function sharedModule(compile: () => Offer): Offer {
  const module = borrowed()?.catch(compile) ?? compile();
  Reflect.set(window, OFFER, module);
  return module;
}

function borrowed(): Offer | undefined {
  for (const sibling of Array.from({ length: parent.length }, (_, i) => parent[i])) {
    const offer = sibling && sibling !== window && offerOf(sibling);
    if (!offer) continue;
    return new Promise((resolve, reject) => {
      offer.then(resolve, reject);
      // A frame that is unloaded leaves its promises pending for good.
      sibling.addEventListener("pagehide", reject);
    });
  }
  return undefined;
}

function offerOf(frame: Window): Offer | undefined {
  try {
    return Reflect.get(frame, OFFER);
  } catch {
    return undefined; // it has another origin
  }
}
