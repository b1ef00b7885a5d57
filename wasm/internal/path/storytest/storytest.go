// Package storytest supplies stories to tests.
package storytest

import (
	"testing"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/solver/random"
	"stackvc/wasm/internal/path/story"
)

// The paper's example, and the two paths on which the published rule fails.
const (
	Figure1         = "1 5 p 9 8 p 3 2 6"
	Counterexample1 = "p 3 1 p 2 p 2 5 p"
	Counterexample2 = "p 3 1 p 2 2 p 2 5 p"
)

// TrailingWins has a pair of each kind, and its best plan is behind after p₂.
const TrailingWins = "4 p 3 3 3 p 9 9 p 5"

// Rules lists both rules.
var Rules = []solver.Rule{solver.Corrected, solver.Published}

// Tell reads an instance and tells its story.
func Tell(t testing.TB, text string, rule solver.Rule) *story.Story {
	t.Helper()
	instance, err := notation.Read([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return story.New(instance, rule, func() {})
}

// Text writes out a recipe's path, with its weights divided by 10^scale.
func Text(recipe random.Recipe, scale int) string {
	path, err := solver.NewPath(recipe.Weights())
	if err != nil {
		panic(err)
	}
	return notation.Instance{Path: path, Scale: scale}.String()
}

// Varied returns seeded paths of every length up to maxLength, with many ties and some negative weights.
func Varied(count, maxLength int) []string {
	var texts []string
	for seed := range count {
		recipe := random.Recipe{Seed: uint64(seed), Length: 1 + seed%maxLength, Density: 30 + seed%3*30,
			Min: -int64(seed % 5 / 4), Max: 3 + int64(seed%7*4)}
		texts = append(texts, Text(recipe, seed%11/10))
	}
	return texts
}
