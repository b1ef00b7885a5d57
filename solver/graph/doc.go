// Package graph solves Stackelberg Vertex Cover on a bipartite graph.
//
// The game is that of package solver. The most that the leader earns by selling exactly one set of
// her vertices is its saving less its rivalry, and both come from maximum flows. [Solve] cuts the
// graph into pieces, searches each for its best set by branch and bound, and prices that set.
// [Trace] shows that run, and [Respond] is the follower.
//
// A piece whose priceable vertices lie on one side needs no search. Elsewhere the search can take
// exponential time, so its work is limited, and a [Solution] says how far from optimal it may be.
// docs/graphs.md has the method and its proof.
//
// Vertices count from 0, and from 1 in messages.
package graph
