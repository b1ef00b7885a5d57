package reading_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"stackvc/solver/reading"
)

// An unsure is an input, what it reads as unasked, and what it reads as with the suggested roles, if any.
type unsure struct{ input, unasked, suggested string }

var unsures = []unsure{
	{"vertex,up,weight" + starRows, "p 5 9 8", star},
	{"vertex,group,weight\n1,1,4\n2,1,p\n3,2,7\n4,2,3", "4 p 7 3", "tree: 4 p (7) 3"},
	{"who,boss,weight\na,,p\nb,a,5\nc,a,9\nd,a,8", "p 5 9 8", namedStar},
	{`[{"id":1,"weight":"p"},{"id":2,"up":1,"weight":5},{"id":3,"up":1,"weight":9},{"id":4,"up":1,"weight":8}]`,
		"p 5 9 8", star},
	{`{"weights":["p",5,9,8],"up":[null,1,1,1]}`, "p 5 9 8", star},
	{`{"weights":["p",5,9,8],"pairs":[[1,2],[1,3],[1,4]]}`, "p 5 9 8", ""},
	{"vertex,weight,links\n1,p,2 3 4\n2,5,1\n3,9,1\n4,8,1", "p 5 9 8", star},
	{"tree:\np\n  5\n  9\n  8", "tree: p 5 9 8", star},
	{"p\n  5\n  9\n  8", "p 5 9 8", star},
	{"- p\n  - 5\n  - 9\n  - 8", "p 5 9 8", star},
	{"1 2\n2 5\n2 7", "1 2 2 5 2 7", "tree: 1=1 2=1 (5=1) 7=1"},
	{"1,2\n2,5\n2,7", "1.2 2.5 2.7", "tree: 1=1 2=1 (5=1) 7=1"},
	{"0 1\n2 3", "0 1 2 3", "graph: v1=1 v2=1 v3=1 v4=1 v1-v2 v3-v4"},
	{"a b, a c, a d\na=p, b=5, c=9, d=8", "p 5 9 8", ""},
	{starRows[1:], star, ""},
	{"1 p -1\n2 5 1\n3 9 1\n4 8 1", star, ""},
	{"3 2 10\n7 2\n5 1 3\n9 2", "3 2 10 7 2 5 1 3 9 2", ""},
	{"a b c\nb d\nd e", "1 1 1", ""},
	{"1 2 3\n2 1\n3 1", "2 1 3", ""},
	{"0 1\n1 2 3\n2\n3", "0 1 1 2 3 2 3", ""},
}

func TestAnUnsureReadingSaysSoAndFollowsTheChoice(t *testing.T) {
	for _, c := range unsures {
		got, err := read(c.input)
		if err != nil || fmt.Sprint(got.Instance) != c.unasked || !slices.Contains(noticesOf(got), got.Doubt) {
			t.Errorf("%q gives %+v, %v; want %s with a doubt", c.input, got, err, c.unasked)
			continue
		}
		if got.Table == nil && c.suggested == "" {
			continue
		}
		for want, roles := range map[string][]string{c.unasked: got.Table.Roles, c.suggested: got.Table.Suggested} {
			if want == "" && roles == nil {
				continue
			}
			chosen, err := reading.Read([]byte(c.input), reading.Choices{Roles: roles})
			if err != nil || fmt.Sprint(chosen.Instance) != want || chosen.Doubt != "" {
				t.Errorf("%q with %q gives %+v, %v; want %s", c.input, roles, chosen, err, want)
			}
		}
	}
}

func TestTheAdviceOfADoubtSettlesIt(t *testing.T) {
	checkSure(t, []sure{
		{"vertex,parent,weight" + starRows, star, ""},
		{"source target\n1 2\n2 5\n2 7", "tree: 1=1 2=1 (5=1) 7=1", weighsOne},
		{"source,target\n1,2\n2,5\n2,7", "tree: 1=1 2=1 (5=1) 7=1", weighsOne},
		{"source,target\n[(1, 2), (2, 5), (2, 7)]", "tree: 1=1 2=1 (5=1) 7=1", weighsOne},
		{"vertex,weight\n1 2\n2 3\n3 1", "2 3 1", "title | column 2 | No vertex"},
	})
}

func TestChoices(t *testing.T) {
	for _, c := range []struct{ input, roles, mark, want string }{
		{"a,b\n7,1\n4,3", "weight none", "", "7 4"},
		{"7 1\n4 5\n3 p", "none weight", "", "1 5 p"},
		{"vertex,weight\n1,4\n2,-1\n3,0", "", "-1", "4 p 0"},
		{"4 -1 0.0", "", "0", "4 -1 p"},
		{"vertex,weight\n1,p\n2,4\n3,", "", "empty", "p 4 p"},
		{"weight,hers\n4,no\n9,x\n3,", "weight priceable", "", "4 p 3"},
		{"vertex,parent,weight" + starRows, "none none weight", "", "p 5 9 8"},
		{"graph { a [side=0]; b [side=1]; a -- b -- c -- d -- a }", "id priceable", "",
			"graph: a=1 b=p c=1 d=1 a-b-c-d-a"},
		{"a,b\n7,1\n4,3", "weight weight", "", "Give each role to one column"},
		{"a,b\n7,1\n4,3", "weight", "", "has 2 columns"},
		{"a,b\n7,1\n4,3", "weight up", "", "cannot have the role “up”"},
		{"a,b\n7,1\n4,3", "none none", "", "Choose the column"},
		{"a,b\n7,1\n4,3", "from none", "", "for each end"},
		{",V1,V2\n1,1,2\n2,1,3\n3,1,4", "none from to", "", "tree: 1 (1) (1) 1"},
		{"1 5 p", "", "x", "cannot mark"},
	} {
		choices := reading.Choices{Mark: c.mark}
		if c.roles != "" {
			choices.Roles = strings.Fields(c.roles)
		}
		got, err := reading.Read([]byte(c.input), choices)
		if err == nil && fmt.Sprint(got.Instance) != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q with %+v gives %v, %v; want %s", c.input, choices, got.Instance, err, c.want)
		}
	}
}

func TestATableIsShownBesideARefusal(t *testing.T) {
	got, err := read("a,b\n" + strings.Repeat("7,1.5\n", 19) + "4,3")
	want := &reading.Table{
		Headings: []string{"a", "b"}, Rows: slices.Repeat([][]string{{"7", "1.5"}}, 8), Length: 20,
		Roles: []string{"none", "none"},
	}
	if err == nil || !reflect.DeepEqual(got.Table, want) {
		t.Errorf("got %+v, %v", got.Table, err)
	}
}
