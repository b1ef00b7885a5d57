// Package tree solves Stackelberg Vertex Cover on a tree, exactly.
//
// The game is that of package solver. Vertices count from 0, and from 1 in error messages.
package tree
