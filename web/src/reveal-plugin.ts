// Lets a reveal.js deck drive embedded frames. The slide holds an empty fragment for each step, so
// clicker, keys, speaker view and the deck's address all work as they do for any fragment.
import type { Deck } from "./reveal/deck";
import { drive } from "./reveal/drive";

const driven = new WeakSet<HTMLElement>();

function init(deck: Deck): void {
  if (driven.has(deck.getRevealElement())) return;
  driven.add(deck.getRevealElement());
  drive(deck);
}

const plugin = { id: "stackvc", init };
Object.assign(window, { RevealStackvc: plugin });

/** The global has a deck's methods only once `Reveal.initialize` has been called. */
declare const Reveal: ({ registerPlugin(plugin: unknown): void } & (Deck | object)) | undefined;

function register(): void {
  if (typeof Reveal === "undefined") return;
  Reveal.registerPlugin(plugin);
  // reveal.js never starts a plugin that registers while others are starting.
  if ("getRevealElement" in Reveal) init(Reveal);
}

if (typeof Reveal === "undefined") document.addEventListener("DOMContentLoaded", register);
else register();
