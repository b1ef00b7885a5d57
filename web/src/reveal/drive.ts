import { choiceOf, fieldsOf } from "../share/messages";
import { type Deck, isPrinting, isScrolling, MOVES, openingFragment } from "./deck";
import { Embedded } from "./embedded";
import { Mirror } from "./mirror";
import { findPlaces } from "./places";
import { singlePages } from "./print";
import { keepSpeakerViewInStep } from "./speaker-view";

/** Follows a deck's frames as plugins and views make, move and replace them. */
export function drive(deck: Deck): void {
  const root = deck.getRevealElement();
  const printOnce = singlePages(deck);
  keepSpeakerViewInStep(deck);
  let all: Embedded[] = [];
  let opening = openingFragment();
  let updating = false;

  const update = () => {
    // Until the deck starts, other plugins are still adding slides and fragments.
    if (updating || !deck.isReady()) return;
    updating = true;
    try {
      all = findPlaces(deck).map(
        (found) => all.find(({ place }) => place.element === found.element) ?? new Embedded(deck, found, update),
      );
      for (const embedded of all) {
        const { slide } = embedded.place;
        if (isPrinting(deck)) printOnce(slide);
        const regainable = embedded.placeMarkers() && slide === deck.getCurrentSlide() && !isScrolling(deck);
        if (regainable && opening !== undefined) deck.navigateFragment(opening);
      }
      for (const embedded of all) embedded.lead();
    } finally {
      updating = false;
    }
  };

  /** The same in every copy of the deck. */
  const nameOf = (embedded: Embedded) => {
    const { address } = embedded.place;
    return `${all.filter(({ place }) => place.address === address).indexOf(embedded)} ${address}`;
  };
  const mirror = new Mirror((name, choice) => all.find((one) => nameOf(one) === name)?.show(choice));

  addEventListener("message", ({ source, data }: MessageEvent<unknown>) => {
    const fields = fieldsOf(data);
    const embedded = fields && all.find(({ place }) => place.frame?.contentWindow === source);
    if (!embedded) return;
    embedded.hear(fields);
    const choice = choiceOf(fields);
    if (choice) mirror.set(nameOf(embedded), choice);
    if (fields.type === "ready") for (const missed of mirror.get(nameOf(embedded))) embedded.show(missed);
  });
  root.addEventListener("load", ({ target }) => all.find(({ place }) => place.frame === target)?.attach(), true);

  for (const event of MOVES) {
    deck.on(event, () => {
      if (!updating && root.matches(".ready")) opening = undefined;
      update();
    });
  }
  // The markers must be there before the deck goes to a fragment, as it does on starting and on leaving the scroll view.
  deck.on("beforeslidechange", () => isScrolling(deck) || update());
  deck.on("ready", update);
  new MutationObserver(update).observe(root, { childList: true, subtree: true });
  update();
}
