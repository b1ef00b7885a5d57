// Package tree solves Stackelberg Vertex Cover on a tree, exactly.
//
// The game is that of package solver. [Solve] sweeps up from the leaves with two branches open at
// each vertex, each a function of the share on the edge to its parent and made of a few [Ramp]
// values. It then walks down to the shares, the cover and the prices. [Trace] shows that run.
//
// Ordinary trees take linear time. But Subset Sum hides in the game, so the ramps can multiply, and
// past a limit Solve gives a [LimitError]. docs/trees.md has the method, its proof and its tie-breaks.
//
// Nothing here recurses, so a tree may have any depth. Vertices count from 0, and from 1 in messages.
package tree
