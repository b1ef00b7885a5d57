package layout

import (
	"fmt"
	"hash/fnv"
	"math"
	"slices"
	"testing"

	"stackvc/solver/random"
)

var aspects = []float64{0.8, 1.25, 1.85, 2.9}

func edgesOf(build func(random.Recipe) ([]int64, [][2]int), n int) [][2]int {
	_, edges := build(random.Typical(n, uint64(n)))
	return edges
}

// shuffled numbers the vertices at random, so that their order gives nothing away.
func shuffled(n int, edges [][2]int) (renumbered [][2]int) {
	numbers, d := UpTo(n), dice(n)
	for i := range numbers {
		j := i + d.below(n-i)
		numbers[i], numbers[j] = numbers[j], numbers[i]
	}
	for _, edge := range edges {
		renumbered = append(renumbered, [2]int{numbers[edge[0]], numbers[edge[1]]})
	}
	return renumbered
}

// sprinkled has m edges between the even and the odd vertices.
func sprinkled(n, m int) (edges [][2]int) {
	for d, seen := dice(m), map[[2]int]bool{}; len(edges) < m; {
		if edge := [2]int{2 * d.below(n/2), 2*d.below(n/2) + 1}; !seen[edge] {
			seen[edge], edges = true, append(edges, edge)
		}
	}
	return edges
}

func randomTree(n int) (edges [][2]int) {
	for v, d := 1, dice(n); v < n; v++ {
		edges = append(edges, [2]int{d.below(v), v})
	}
	return edges
}

func crossings(places []Point, edges [][2]int) (count int) {
	for i, e := range edges {
		for _, f := range edges[:i] {
			if crosses(places[e[0]], places[e[1]], places[f[0]], places[f[1]]) {
				count++
			}
		}
	}
	return count
}

func TestACycleIsARing(t *testing.T) {
	for n := 4; n <= 48; n += 2 {
		edges := shuffled(n, edgesOf(random.Recipe.Cycle, n))
		places := Arrange(n, edges, aspects[n/2%4])
		for _, edge := range edges {
			from, along := places[edge[0]], places[edge[1]].Minus(places[edge[0]])
			side := func(sign float64) bool {
				beyond := func(p Point) bool { return sign*along.cross(p.Minus(from)) > 3*Spacing }
				return slices.ContainsFunc(places, beyond)
			}
			if side(1) && side(-1) || math.Abs(along.Length()-Spacing) > 0.15*Spacing {
				t.Fatalf("a cycle of %d is not convex and even at %v: %v", n, edge, places)
			}
		}
	}
}

func TestAGridIsUpright(t *testing.T) {
	for _, n := range append(UpTo(60)[5:], 2000) {
		edges := shuffled(n, edgesOf(random.Recipe.Grid, n))
		places := Arrange(n, edges, 1.25)
		for _, edge := range edges {
			if along := places[edge[1]].Minus(places[edge[0]]); along.X*along.Y != 0 || along.Length() != Spacing {
				t.Fatalf("a grid of %d has an edge along %v", n, along)
			}
		}
	}
}

func TestADenseGraphHasTwoColumnsOrRows(t *testing.T) {
	for aspect, axis := range map[float64]Point{1.25: {1, 0}, 1.85: {0, 1}} {
		places := Arrange(24, sprinkled(24, 80), aspect)
		for v, p := range places {
			if p.dot(axis) != places[v%2].dot(axis) || p.dot(axis) == places[1-v%2].dot(axis) {
				t.Fatalf("aspect %v: %v", aspect, places)
			}
		}
	}
}

func TestSmallTreesHaveNoCrossings(t *testing.T) {
	for n := 2; n <= 30; n++ {
		edges := randomTree(n)
		if count := crossings(Arrange(n, edges, 1.25), edges); count > 0 {
			t.Errorf("a tree of %d has %d", n, count)
		}
	}
}

func TestVerticesKeepApartAndSuitTheAspect(t *testing.T) {
	for i, size := range [][2]int{
		{10, 0}, {10, 12}, {20, 14}, {20, 30}, {30, 20}, {30, 45}, {60, 40}, {60, 90}, {100, 150}, {100, 600},
		{2000, 0}, {2000, 900}, {2000, 3000}, {2000, 20_000},
	} {
		n, aspect := size[0], aspects[i%4]
		places := Arrange(n, sprinkled(n, size[1]), aspect)
		for v, p := range places {
			for _, q := range places[:v] {
				if !(p.Minus(q).Length() >= 0.45*Spacing) {
					t.Fatalf("%v: vertices at %v and %v", size, p, q)
				}
			}
		}
		_, box := Bounds(places)
		if ratio := (box.X + Spacing) / (box.Y + Spacing) / aspect; ratio < 0.55 || ratio > 1.8 {
			t.Errorf("%v fills %v at aspect %v", size, box, aspect)
		}
	}
}

// Run this with GOOS=js GOARCH=wasm, and with GOAMD64=v3, which fuses products with sums.
func TestEveryMachineGetsTheSamePlaces(t *testing.T) {
	hash := fnv.New32()
	for n := 6; n <= 60; n += 6 {
		for _, edges := range [][][2]int{sprinkled(n, n*4/3), randomTree(n), edgesOf(random.Recipe.Cycle, n)} {
			fmt.Fprint(hash, Arrange(n, edges, aspects[n/6%4]))
		}
	}
	if got := hash.Sum32(); got != 2394050557 {
		t.Errorf("the places have the hash %d", got)
	}
}

func TestCompleteKeepsWhatIsGiven(t *testing.T) {
	none := [2]float64{math.NaN(), math.NaN()}
	if places := Complete([][2]float64{none, none}, nil); places != nil {
		t.Errorf("made %v from nothing", places)
	}
	places := Complete([][2]float64{none, {0.5, 0}, {2.5, 0}, none, none}, [][2]int{{2, 0}, {0, 3}})
	if places[1] != (Point{0.5, 0}) || places[2] != (Point{2.5, 0}) || places[0].Minus(places[2]).Length() != 2 {
		t.Errorf("got %v", places)
	}
	for v, p := range places {
		if slices.Contains(places[:v], p) {
			t.Errorf("two vertices stand at %v", p)
		}
	}
}

func BenchmarkArrange(b *testing.B) {
	for _, size := range [][2]int{{30, 45}, {100, 150}, {2000, 3000}, {2000, 20_000}} {
		edges := sprinkled(size[0], size[1])
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			for b.Loop() {
				Arrange(size[0], edges, 1.25)
			}
		})
	}
}
