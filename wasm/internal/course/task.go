package course

import (
	"slices"
	"strconv"
	"strings"

	"stackvc/solver"
)

// The kinds of task, as stops.txt spells them.
const (
	buy    = "buy"
	price  = "price"
	plan   = "plan"
	choose = "choose"
)

// A Task is something to do at a stop. The head of stops.txt explains its fields.
type Task struct {
	Kind, Prompt       string
	Options            []string
	Answer, Hint, Then string
}

// A Work is what a student has done at a stop.
type Work struct {
	Path   solver.Path
	Prices []int64 // as they stand
	Reply  string  // an option, or vertices counted from 1 and joined by commas
}

// OnPath reports whether the task is done on a path, which then gets a picture of its own.
func (t Task) OnPath() bool { return t.Kind != "" && t.Kind != choose }

// HasSliders reports whether the task is to set prices.
func (t Task) HasSliders() bool { return t.Kind == price }

// Judge returns whether the work does the task, and what to say about it.
func (t Task) Judge(work Work) (done bool, remark string) {
	switch {
	case t.Kind == choose:
		done = work.Reply == t.Answer
	case t.Answer == "":
		done = work.Reply != ""
	default:
		done = t.purchase(work).equals(t.purchase(t.solved(work)))
	}
	switch {
	case done:
		return true, t.Then
	case work.Reply != "":
		return false, t.Hint
	}
	return false, ""
}

// solved is the work with the task's answer in place of the student's.
func (t Task) solved(work Work) Work {
	if t.Kind == price {
		work.Prices = numbers(t.Answer)
	} else {
		work.Reply = t.Answer
	}
	return work
}

func numbers(list string) (values []int64) {
	for text := range strings.SplitSeq(list, ",") {
		if value, err := strconv.ParseInt(text, 10, 64); err == nil {
			values = append(values, value)
		}
	}
	return values
}

// purchase is what the follower buys after this work.
func (t Task) purchase(work Work) purchase {
	chosen := make([]bool, len(work.Path.Weights()))
	for v := range chosen {
		chosen[v] = slices.Contains(numbers(work.Reply), int64(v+1))
	}
	switch t.Kind {
	case buy:
		return purchase{work.Path, work.Prices, chosen}
	case plan:
		return selling(work.Path, chosen)
	}
	return answerTo(work.Path, work.Prices)
}

// Recall says what the plan in a reply earns, for a later stop on the same path.
func Recall(work Work) string {
	if work.Reply == "" {
		return ""
	}
	_, earned := Task{Kind: plan}.purchase(work).bill()
	return "Your plan earned " + whole.Number(sum(earned)) + "."
}
