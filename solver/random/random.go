// Package random makes seeded paths, trees and graphs. A recipe gives the same ones in every
// release, because links carry recipes in place of instances.
package random

import "stackvc/solver"

// A Recipe describes a random path, tree or graph.
type Recipe struct {
	Seed     uint64
	Length   int   // the number of vertices; below 0 it counts as 0
	Density  int   // the chance in percent that a vertex is priceable, unless an earlier neighbour is
	Min, Max int64 // the range of the fixed weights, both included, in either order
}

// Typical is the recipe that the benchmarks and the docs use: weights 1 to 30, density one half.
func Typical(length int, seed uint64) Recipe {
	return Recipe{Seed: seed, Length: length, Density: 50, Min: 1, Max: 30}
}

// Weights returns the recipe's path in the form that [solver.NewPath] takes.
func (r Recipe) Weights() []int64 {
	source := splitMix(r.Seed)
	weights := make([]int64, r.length())
	for v := range weights {
		weights[v] = r.weight(&source, v > 0 && weights[v-1] == solver.Priceable)
	}
	return weights
}

// Tree returns the recipe's tree in the form that tree.New takes. Vertex 0 is the root, and each
// other vertex hangs on a uniformly chosen earlier one.
func (r Recipe) Tree() (weights []int64, parents []int) {
	source := splitMix(r.Seed)
	weights, parents = make([]int64, r.length()), make([]int, r.length())
	for v := range weights {
		parents[v] = -1
		if v > 0 {
			parents[v] = int(source.next() % uint64(v))
		}
		weights[v] = r.weight(&source, v > 0 && weights[parents[v]] == solver.Priceable)
	}
	return weights, parents
}

func (r Recipe) weight(source *splitMix, afterPriceable bool) int64 {
	if !afterPriceable && int(source.next()%100) < r.Density {
		return solver.Priceable
	}
	// The lowest int64 is solver.Priceable, and no weight. Without it the size of any range fits.
	low := max(min(r.Min, r.Max), solver.Priceable+1)
	high := max(r.Min, r.Max, low)
	return low + int64(source.next()%uint64(high-low+1))
}

func (r Recipe) length() int { return max(r.Length, 0) }

// splitMix is SplitMix64, spelled out so that no library update can change a saved link.
type splitMix uint64

func (s *splitMix) next() uint64 {
	*s += 0x9e3779b97f4a7c15
	z := uint64(*s)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}
