// Package treetest supplies trees to the solver's tests and benchmarks.
package treetest

import (
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/tree"
)

// Must returns the tree with these weights and parents.
func Must(weights []int64, parents []int) tree.Tree {
	t, err := tree.New(weights, parents)
	if err != nil {
		panic(err)
	}
	return t
}

// A Builder grows a tree. The zero value is empty.
type Builder struct {
	weights []int64
	parents []int
}

// Hang adds a chain of vertices under parent, which is -1 for the root, and returns the last one.
func (b *Builder) Hang(parent int, chain ...int64) int {
	for _, weight := range chain {
		b.weights, b.parents = append(b.weights, weight), append(b.parents, parent)
		parent = len(b.weights) - 1
	}
	return parent
}

// HangSubsetSum adds the spider of docs/trees.md. It returns the centre, and the optimum that the
// spider has if some of the items sum to the target.
func (b *Builder) HangSubsetSum(parent int, items []int64, target int64) (centre int, ifHit int64) {
	var d int64
	for _, item := range items {
		d += 3 * item
	}
	centre = b.Hang(parent, d+2*target)
	b.Hang(centre, d, d, solver.Priceable)
	for _, item := range items {
		b.Hang(centre, 2*item, solver.Priceable, item)
	}
	return centre, d + target
}

// HangPowers adds a Subset Sum spider with the most ramps there can be: no two subsets have the
// same sum, and none exceeds the target.
func (b *Builder) HangPowers(parent, items int) (centre int, optimum int64) {
	powers := make([]int64, items)
	for i := range powers {
		powers[i] = 1000 << i
	}
	return b.HangSubsetSum(parent, powers, 1000<<items-1000)
}

// Tree returns what has been built.
func (b *Builder) Tree() tree.Tree { return Must(b.weights, b.parents) }

// Parse reads integers, p and brackets.
func Parse(text string) tree.Tree {
	var b Builder
	tips := []int{-1}
	for _, field := range strings.Fields(strings.NewReplacer("(", " ( ", ")", " ) ").Replace(text)) {
		last := len(tips) - 1
		switch field {
		case "(":
			tips = append(tips, tips[last])
		case ")":
			tips = tips[:last]
		case "p":
			tips[last] = b.Hang(tips[last], solver.Priceable)
		default:
			weight, err := strconv.ParseInt(field, 10, 64)
			if err != nil {
				panic(err)
			}
			tips[last] = b.Hang(tips[last], weight)
		}
	}
	return b.Tree()
}

// Every visits each valid rooted tree of up to maxSize vertices with weights from low to high, with
// its children in every order.
func Every(maxSize int, low, high int64, visit func(tree.Tree)) {
	var grow func(weights []int64, parents []int)
	grow = func(weights []int64, parents []int) {
		if len(weights) > 0 {
			visit(Must(weights, parents))
		}
		if len(weights) == maxSize {
			return
		}
		// In depth-first numbering, a new vertex hangs on the latest one or on an ancestor of it.
		for parent := len(weights) - 1; ; parent = parents[parent] {
			for weight := low; weight <= high; weight++ {
				grow(append(weights, weight), append(parents, parent))
			}
			if parent < 0 || weights[parent] != solver.Priceable {
				grow(append(weights, solver.Priceable), append(parents, parent))
			}
			if parent <= 0 {
				return
			}
		}
	}
	grow(nil, nil)
}

// Star returns a tree whose vertices all hang on the first, which is fixed. It takes a path's weights.
func Star(weights []int64) tree.Tree {
	var b Builder
	b.Hang(-1, max(weights[0], 1))
	for _, weight := range weights[1:] {
		b.Hang(0, weight)
	}
	return b.Tree()
}

// Caterpillar returns a spine with one leg per vertex. It takes a path's weights, and makes a spine
// vertex fixed if it would be the priceable neighbour of the one before.
func Caterpillar(weights []int64) tree.Tree {
	var b Builder
	spine := -1
	for v, weight := range weights {
		if v%2 == 1 {
			b.Hang(spine, weight)
		} else if weight == solver.Priceable && spine >= 0 && b.weights[spine] == solver.Priceable {
			spine = b.Hang(spine, weights[v-1])
		} else {
			spine = b.Hang(spine, weight)
		}
	}
	return b.Tree()
}
