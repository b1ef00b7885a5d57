// Package solver solves Stackelberg Vertex Cover on a path, exactly and in linear time and memory.
//
// A leader prices some vertices of a path. A follower then buys a cheapest vertex cover and breaks
// ties in the leader's favour. The leader earns the prices of her vertices in that cover.
//
// The method is that of Eickhoff, Kauther and Peis, "Stackelberg Vertex Cover on a Path" (SAGT 2023):
// [ComputeBounds], [CompareOptions], [ResolvePrices]. [Solve] runs all three. docs/algorithm.md lists
// where this package departs from the printed text, and why.
//
// All numbers are integers, because optimal prices sit exactly on the follower's ties. Package
// notation puts decimal weights on a common integer scale. Vertices count from 0. A method that looks
// a vertex up by its index panics, as a slice does, if there is no such vertex.
package solver
