package shape

import (
	"slices"

	"stackvc/solver/notation"
	"stackvc/wasm/internal/say"
)

// A Question asks for a decision before the step that shows it.
type Question struct {
	Prompt      string
	Choices     []string // none when the answer is a number
	Answer      string   // for display
	Explanation string
	Right       []string // the choices that count, or the number in canonical form
}

// AskNumber makes a question whose answer is units / 10^scale.
func AskNumber(prompt string, units int64, scale int) *Question {
	right := []string{notation.FormatNumber(units, scale)}
	return &Question{Prompt: prompt, Answer: say.Numbers(scale).Number(units), Right: right}
}

// Accepts reports whether a reply is right. It fails if a number is wanted and the reply is none.
func (q *Question) Accepts(reply string) (bool, error) {
	if q.Choices == nil {
		units, scale, err := notation.ParseNumber(reply)
		if err != nil {
			return false, err
		}
		reply = notation.FormatNumber(units, scale)
	}
	return slices.Contains(q.Right, reply), nil
}
