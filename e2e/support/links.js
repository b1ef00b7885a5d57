import { FIGURE_1, TREE } from "./fixtures.js";

const INPUTS = [
  FIGURE_1,
  "#path=-1,p,0.5,-2,p&view=play&prices=1.5,inf",
  "#seed=3&length=200&min=-3&view=play&prices=best,2:inf,9:1.5",
  "tree: 9 (5 (6) p) 4",
  `#tree=${TREE}&step=7&trip=turn&frame=1`,
  'tree: "a (b) [c] 100%"=9 ("München_*"=p) 4',
  "graph: a=-6 b=p c=0.5 d=8 a-b-c-d-a",
  'graph: "x_(1)"=3@-1.5,20 "*y*"=p@40,0 "x_(1)"-"*y*"',
  "#shape=grid&seed=2&length=12",
];

/** Links as the page writes them, to every kind of instance and state, as if it stood on a public site. */
export async function writtenLinks(api) {
  const links = [];
  for (const input of INPUTS) {
    await api("load", input);
    links.push(`https://example.org/stackvc/index.html${new URL(await api("link")).hash}`);
  }
  return links;
}

/** Messages that each hold one link, with what people put around it. */
export const messagesWith = (link) => [link, `See ${link}.`, `Try it (${link}), and tell me!`];

/** Where the links in a piece of HTML lead. */
export const targetsIn = (html) =>
  [...html.matchAll(/href="([^"]*)"/g)].map(([, target]) => target.replaceAll("&amp;", "&"));
