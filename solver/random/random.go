// Package random makes seeded paths. A recipe gives the same path in every release, because links
// carry recipes in place of paths.
package random

import "stackvc/solver"

// A Recipe describes a random path.
type Recipe struct {
	Seed     uint64
	Length   int
	Density  int   // the chance in percent that a vertex is priceable, unless the one before it is
	Min, Max int64 // the range of the fixed weights, both included; Min ≤ Max
}

// Typical is the recipe that the benchmarks and the docs use: weights 1 to 30, density one half.
func Typical(length int, seed uint64) Recipe {
	return Recipe{Seed: seed, Length: length, Density: 50, Min: 1, Max: 30}
}

// Weights returns the recipe's path in the form that [solver.NewPath] takes.
func (r Recipe) Weights() []int64 {
	state := r.Seed
	// SplitMix64, spelled out so that no library update can change a saved link.
	next := func() uint64 {
		state += 0x9e3779b97f4a7c15
		z := (state ^ state>>30) * 0xbf58476d1ce4e5b9
		z = (z ^ z>>27) * 0x94d049bb133111eb
		return z ^ z>>31
	}
	weights := make([]int64, r.Length)
	for v := range weights {
		if (v == 0 || weights[v-1] != solver.Priceable) && int(next()%100) < r.Density {
			weights[v] = solver.Priceable
		} else {
			weights[v] = r.Min + int64(next()%uint64(r.Max-r.Min+1))
		}
	}
	return weights
}
