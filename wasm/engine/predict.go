package engine

import (
	"errors"

	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// A Question is asked before the story goes on.
type Question struct {
	Prompt  string
	Choices []string // none when the answer is a number
}

// question is what to ask before going on to the next step, if anything.
func (v view) question() *shape.Question {
	next := v.step() + 1
	if _, last := v.phaseSpan(); !v.state.Predict || next > last || v.state.Trip != "" || v.tour.Place(next).Trip != nil {
		return nil
	}
	return v.story.Question(v.tour.Place(next).Step)
}

type questionSpan struct {
	rule        string
	first, last int
}

// questionCount is how many questions lie between the first and the last step that may show.
func (v view) questionCount() int {
	first, last := v.phaseSpan()
	span := questionSpan{v.state.Rule, v.tour.Place(first).Step, v.tour.Place(last).Step}
	count, known := v.questions[span]
	for step := span.first + 1; !known && step <= span.last; step++ {
		if v.story.Asks(step) {
			count++
		}
	}
	v.questions[span] = count
	return count
}

type answerParams struct {
	Reply string
	Skip  bool
}

// A Verdict judges a reply.
type Verdict struct {
	Right               bool
	Answer, Explanation string
}

func (v view) answer(params answerParams) (verdict Verdict, err error) {
	question := v.question()
	if question == nil {
		return verdict, errors.New("nothing is asked at this step")
	}
	verdict = Verdict{Answer: question.Answer, Explanation: say.Unbroken(question.Explanation)}
	if !params.Skip {
		verdict.Right, err = question.Accepts(params.Reply)
	}
	return verdict, err
}
