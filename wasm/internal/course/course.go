// Package course is the guided course: the stops of stops.txt, and the tasks that they set.
package course

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"stackvc/wasm/internal/shape"
)

//go:embed stops.txt
var source string

// A Stop is one picture of the course, with its words.
type Stop struct {
	Name, Title string
	Show        string // a link's fragment
	Text        string
	Task        Task
}

// A Course is its stops in order. Each chapter is a run of them.
type Course struct {
	Stops    []Stop
	Chapters []shape.Phase
}

// Load returns the course.
var Load = sync.OnceValue(func() *Course { return parse(source) })

// Find returns the place of the stop that a link names. "1" is the first.
func (c *Course) Find(name string) (int, error) {
	if name == "1" || name == "true" {
		return 0, nil
	}
	index := slices.IndexFunc(c.Stops, func(stop Stop) bool { return stop.Name == name })
	if index < 0 {
		return 0, fmt.Errorf("the course has no stop named “%.24s”; learn=1 opens it at the start", name)
	}
	return index, nil
}

// parse panics on a fault, since the text is part of the program.
func parse(text string) *Course {
	c := &Course{}
	for line := range strings.Lines(text) {
		key, value, _ := strings.Cut(strings.TrimSpace(line), " ")
		value = strings.TrimSpace(value)
		switch key {
		case "", "//":
		case "#":
			c.Chapters = append(c.Chapters, shape.Phase{Key: strings.ToLower(value), Title: value, First: len(c.Stops)})
		case "##":
			name, title, _ := strings.Cut(value, ": ")
			c.Stops = append(c.Stops, Stop{Name: name, Title: title})
			c.Chapters[len(c.Chapters)-1].Count++
		default:
			c.Stops[len(c.Stops)-1].set(key, value)
		}
	}
	return c
}

func (s *Stop) set(key, value string) {
	switch key {
	case "show":
		s.Show = value
	case "say":
		s.Text = strings.TrimSpace(s.Text + " " + value)
	case buy, price, plan, choose:
		s.Task.Kind = key
		s.Task.Prompt = value
	case "from":
		s.Task.Options = strings.Split(value, " | ")
	case "answer":
		s.Task.Answer = value
	case "hint":
		s.Task.Hint = value
	case "then":
		s.Task.Then = value
	default:
		panic("course: stop " + s.Name + " has the unknown key " + key)
	}
}
