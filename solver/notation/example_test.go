package notation_test

import (
	"errors"
	"fmt"

	"stackvc/solver/notation"
)

func ExampleRead() {
	instance, _ := notation.Read([]byte("1,5; p; 2,25"))
	fmt.Println(instance)
	fmt.Println(instance.Path.Weights()[0], instance.Scale)
	fmt.Println(instance.Notices[0])
	// Output:
	// 1.5 p 2.25
	// 150 2
	// Read a decimal comma in “1,5” and 1 more.
}

func ExampleError() {
	_, err := notation.Read([]byte("1 5 p p 3"))
	if problem, ok := errors.AsType[*notation.Error](err); ok {
		fmt.Println(problem.Message)
		fmt.Println(problem.Start, problem.End)
	}
	// Output:
	// v3 and v4 are adjacent priceable vertices, so revenue is unbounded. Put a fixed weight between them, or remove one.
	// 4 7
}

func ExampleParseNumber() {
	units, scale, _ := notation.ParseNumber("2.5e-1")
	rescaled, _ := notation.Rescale(units, scale, 4)
	fmt.Println(units, scale, rescaled, notation.FormatNumber(rescaled, 4))
	// Output: 25 2 2500 0.25
}
