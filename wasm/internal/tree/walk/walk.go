// Package walk orders a tree's vertices as the bracket notation writes them, without recursion.
package walk

import (
	"slices"

	"stackvc/solver/tree"
)

// Sizes counts each vertex's subtree.
func Sizes(t tree.Tree) []int {
	sizes := make([]int, len(t.Weights()))
	for _, v := range slices.Backward(t.Order()) {
		if sizes[v]++; v != t.Root() {
			sizes[t.Parents()[v]] += sizes[v]
		}
	}
	return sizes
}

// Ranks gives each vertex's place in preorder, with children in the order of their numbers.
func Ranks(t tree.Tree, sizes []int) []int {
	ranks := make([]int, len(sizes))
	for _, v := range t.Order() {
		next := ranks[v] + 1
		for _, child := range t.Children(v) {
			ranks[child], next = next, next+sizes[child]
		}
	}
	return ranks
}

// Depths counts the edges from the root to each vertex.
func Depths(t tree.Tree) []int {
	depths := make([]int, len(t.Weights()))
	for _, v := range t.Order()[1:] {
		depths[v] = depths[t.Parents()[v]] + 1
	}
	return depths
}

// InPreorder reports whether the bracket notation would keep the tree's numbers.
func InPreorder(t tree.Tree) bool { return slices.IsSorted(Ranks(t, Sizes(t))) }

// Renumbered returns the tree numbered in preorder.
func Renumbered(t tree.Tree) (tree.Tree, error) {
	ranks := Ranks(t, Sizes(t))
	weights, parents := make([]int64, len(ranks)), make([]int, len(ranks))
	for v, parent := range t.Parents() {
		if weights[ranks[v]], parents[ranks[v]] = t.Weights()[v], -1; parent >= 0 {
			parents[ranks[v]] = ranks[parent]
		}
	}
	return tree.New(weights, parents)
}
