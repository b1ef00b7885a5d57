package treetext_test

import (
	"fmt"

	"stackvc/solver/tree/treetext"
)

func ExampleRead() {
	instance, err := treetext.Read([]byte("graph { a [weight=2.5]; b [weight=p]; c [weight=4]; a -- {b c} }"))
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(instance)
	fmt.Println(instance.Tree.Parents(), instance.Scale)
	// Output:
	// tree: a=2.5 (b=p) c=4
	// [-1 0 0] 1
}
