// Package random makes seeded paths and trees. A recipe gives the same ones in every release,
// because links carry recipes in place of instances.
package random

import "stackvc/solver"

// A Recipe describes a random path or tree.
type Recipe struct {
	Seed     uint64
	Length   int
	Density  int   // the chance in percent that a vertex is priceable, unless the one it hangs on is
	Min, Max int64 // the range of the fixed weights, both included; Min ≤ Max
}

// Typical is the recipe that the benchmarks and the docs use: weights 1 to 30, density one half.
func Typical(length int, seed uint64) Recipe {
	return Recipe{Seed: seed, Length: length, Density: 50, Min: 1, Max: 30}
}

// Weights returns the recipe's path in the form that [solver.NewPath] takes.
func (r Recipe) Weights() []int64 {
	source := splitMix(r.Seed)
	weights := make([]int64, r.Length)
	for v := range weights {
		weights[v] = r.weight(&source, v > 0 && weights[v-1] == solver.Priceable)
	}
	return weights
}

// Tree returns the recipe's tree in the form that tree.New takes. Vertex 0 is the root, and each
// other vertex hangs on a uniformly chosen earlier one.
func (r Recipe) Tree() (weights []int64, parents []int) {
	source := splitMix(r.Seed)
	weights, parents = make([]int64, r.Length), make([]int, r.Length)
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
	return r.Min + int64(source.next()%uint64(r.Max-r.Min+1))
}

// splitMix is SplitMix64, spelled out so that no library update can change a saved link.
type splitMix uint64

func (s *splitMix) next() uint64 {
	*s += 0x9e3779b97f4a7c15
	z := uint64(*s)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}
