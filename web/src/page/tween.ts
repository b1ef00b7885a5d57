// The new picture is always put in whole, and motion only shows where each item came from. So a step
// is the same markup however it was reached.

const EASING = "cubic-bezier(0.3, 0, 0.2, 1)";
const BOX_SIZES = ["x", "y", "width", "height", "rx", "ry"];

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const canMorphPaths = CSS.supports("d", 'path("M0 0")');

function itemsOf(svg: Element): Map<string, SVGElement> {
  const items = new Map<string, SVGElement>();
  for (const item of svg.children)
    if (item instanceof SVGElement && item.dataset.key) items.set(item.dataset.key, item);
  return items;
}

function originOf(item: Element): [x: number, y: number] {
  const start = /^M(\S+) ([-\d.]+)/.exec(item.getAttribute("d") ?? "");
  return [Number(start?.[1] ?? item.getAttribute("x")), Number(start?.[2] ?? item.getAttribute("y"))];
}

function colourOf(item: Element, prefix: string): string | undefined {
  const role = [...item.classList].find((name) => name.startsWith(prefix));
  return role && `var(--${role.slice(prefix.length)})`;
}

/** The properties that differ, with their old values. The browser takes the new ones from the item. */
function changesFrom(old: Element, item: Element): Keyframe {
  const from: Keyframe = {};
  const differs = (name: string) => old.getAttribute(name) !== item.getAttribute(name);
  if (item.tagName === "rect") {
    for (const name of BOX_SIZES.filter(differs)) from[name] = `${old.getAttribute(name)}px`;
  } else if (item.tagName === "path" && canMorphPaths) {
    const points = (path: Element) => path.getAttribute("d")?.split(/[ LC]/).length;
    if (differs("d") && points(old) === points(item)) from.d = `path("${old.getAttribute("d")}")`;
  } else if (differs("x") || differs("y") || differs("d")) {
    const [[oldX, oldY], [x, y]] = [originOf(old), originOf(item)];
    from.transform = `translate(${oldX - x}px, ${oldY - y}px)`;
  }
  if (differs("fill")) from.fill = colourOf(old, "f-") ?? "transparent";
  if (differs("stroke")) from.stroke = colourOf(old, "s-") ?? "transparent";
  if (differs("stroke-width")) from.strokeWidth = `${old.getAttribute("stroke-width") ?? 0}px`;
  return from;
}

/** How far the path has scrolled, judged by a vertex that is in both pictures. */
function scrollBetween(before: Map<string, SVGElement>, after: Map<string, SVGElement>): number {
  for (const [key, item] of after) {
    const old = key.startsWith("name.") && before.get(key);
    if (old) return originOf(item)[0] - originOf(old)[0];
  }
  return 0;
}

function enter(item: SVGElement, scroll: number, duration: number): void {
  const timing: KeyframeAnimationOptions = { duration, easing: EASING, fill: "backwards" };
  if (Math.abs(scroll) < 1 && item instanceof SVGPathElement && item.classList.contains("grows")) {
    const length = item.getTotalLength();
    item.animate(
      { strokeDasharray: [`${length} ${length + 9}`, `${length} ${length + 9}`], strokeDashoffset: [length, 0] },
      timing,
    );
  } else {
    const fall = Math.abs(scroll) < 60 ? Number(item.dataset.fall ?? 0) : 0;
    item.animate([{ offset: 0, opacity: 0, transform: `translate(${-scroll}px, ${-fall}px)` }], timing);
  }
}

/** Replaces the picture in a host, and tweens items with the same key from where they were. */
export function showPicture(host: HTMLElement, ghosts: HTMLElement, markup: string, duration: number): void {
  const old = host.firstElementChild;
  host.innerHTML = markup;
  ghosts.replaceChildren();
  const svg = host.firstElementChild;
  if (!old || !svg || duration === 0 || reducedMotion.matches) return;

  const [before, after] = [itemsOf(old), itemsOf(svg)];
  const scroll = scrollBetween(before, after);
  for (const [key, item] of after) {
    const earlier = before.get(key);
    if (earlier?.tagName !== item.tagName) {
      enter(item, scroll, duration);
      continue;
    }
    const from = changesFrom(earlier, item);
    if (Object.keys(from).length > 0) item.animate([{ ...from, offset: 0 }], { duration, easing: EASING });
    earlier.remove();
  }
  if (old.childElementCount === 0) return;
  ghosts.append(old);
  const drift = (100 * scroll) / Number(old.getAttribute("width"));
  const leave = { opacity: [1, 0], transform: ["none", `translateX(${drift / 2}%)`] };
  old.animate(leave, { duration: duration / 2.5, easing: "ease-in", fill: "forwards" }).onfinish = () => old.remove();
}
