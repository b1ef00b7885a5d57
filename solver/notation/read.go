package notation

import (
	"errors"

	"stackvc/solver"
	"stackvc/solver/internal/form"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// Read reads an instance from typed text or the bytes of a file, in time linear in their length.
// Any error is [ErrEmpty] or an [*Error].
func Read(input []byte) (Instance, error) {
	if len(input) > MaxBytes {
		return Instance{}, tooManyBytes()
	}
	if instance, err := readPlain(input); err != errNotPlain {
		return instance, err
	}
	return readInStages(input)
}

// Decode returns the text of a file without its byte-order mark. It recognises UTF-8, UTF-16 and
// UTF-32, and takes anything else for Windows-1252.
func Decode(input []byte) string {
	text, _ := scan.Decode(input)
	return text
}

func readInStages(input []byte) (Instance, error) {
	text, guessed := scan.Decode(input)
	if scan.IsDocument(text) {
		return Instance{}, &Error{Message: "This is not plain text. Save a workbook (.xlsx, .xls, .ods) or a document as CSV or text first, or copy the weights and paste them."}
	}
	s := &source{original: text, text: text}
	if graph := form.Of(text); graph.Kind != form.None {
		return Instance{}, s.errorAt(span{graph.Start, graph.End}, graph.Refusal())
	}
	if guessed {
		s.notice(scan.GuessedEncoding)
	}
	s.rewriteTypography()
	s.joinQuotedLines()
	if err := s.removeComments(); err != nil {
		return Instance{}, err
	}
	cells, err := s.findValues()
	if err != nil {
		return Instance{}, err
	}
	if len(cells) > MaxVertices {
		return Instance{}, tooManyVertices()
	}
	s.noticeIndents(cells)
	weights, scale, err := s.readWeights(cells)
	if err != nil {
		return Instance{}, err
	}
	instance, err := newInstance(weights, scale, s.notices)
	if adjacent, ok := errors.AsType[*solver.AdjacentError](err); ok {
		pair := span{cells[adjacent.Vertex].start, cells[adjacent.Vertex+1].end}
		return Instance{}, s.errorAt(pair, adjacent.Error()+". Put a fixed weight between them, or remove one.")
	}
	if s.unreadMarks != nil && len(instance.Path.Priceable()) == 0 {
		return Instance{}, s.unreadMarks
	}
	return instance, err
}

func newInstance(weights []int64, scale int, notices []string) (Instance, error) {
	path, err := solver.NewPath(weights)
	if err != nil {
		return Instance{}, err
	}
	return Instance{Path: path, Scale: scale, Notices: append(notices, weigh.Remarks(weights)...)}, nil
}
