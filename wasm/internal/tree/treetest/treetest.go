// Package treetest supplies trees and their stories to tests.
package treetest

import (
	"fmt"
	"testing"

	"stackvc/solver/random"
	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
)

// The first two examples of the gallery that have branches to compare.
const (
	Example   = "tree: 9 (5 6 p) (2 p 1) 4 p 3"
	SubsetSum = "tree: 54 (36 36 p) (4 p 2) (6 p 3) 14 p 7"
)

// Read reads a tree.
func Read(t testing.TB, text string) story.Terms {
	t.Helper()
	instance, err := treetext.Read([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return story.NewTerms(instance)
}

// Tell reads a tree and tells its story.
func Tell(t testing.TB, text string) *story.Story {
	t.Helper()
	terms := Read(t, text)
	s, err := story.New(terms, story.NewOutline(terms.Tree), func(string, float64) {})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// Text writes out a recipe's tree, with its weights divided by 10^scale.
func Text(recipe random.Recipe, scale int) string {
	made, err := tree.New(recipe.Tree())
	if err != nil {
		panic(err)
	}
	return treetext.Instance{Tree: made, Scale: scale}.String()
}

// Varied returns seeded trees of every size up to maxSize, with many ties and some negative weights.
func Varied(count, maxSize int) (texts []string) {
	for seed := range count {
		recipe := random.Recipe{Seed: uint64(seed), Length: 1 + seed%maxSize, Density: 30 + seed%3*30, Min: -int64(seed % 5 / 4), Max: 3 + int64(seed%7*4)}
		texts = append(texts, Text(recipe, seed%11/10))
	}
	return texts
}

// EachShot visits every step of a story, and every frame of every trip that it offers.
func EachShot(s *story.Story, predicting bool, visit func(shot shape.Shot, where string)) {
	for index := range s.Len() {
		visit(s.Shot(s.Step(index), predicting), fmt.Sprint("step ", index))
		for _, trip := range s.TripsAt(s.Step(index)) {
			for frame := range trip.Frames {
				visit(trip.Shot(frame, predicting), fmt.Sprint("step ", index, ", trip ", trip.Key, " ", frame))
			}
		}
	}
}
