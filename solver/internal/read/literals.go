package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
)

// parseLiteral claims JSON, Python, R and YAML that has keys or edges. It leaves flat lists to [reader.parseLines].
func (r *reader) parseLiteral(line span) bool {
	if !mayHaveKeys(r.text) {
		return false
	}
	root, slip := literal.Parse(r.text)
	if slip != nil {
		r.claim("a graph in JSON", line)
		r.refuseIf(slip.Limit != "", span{slip.At, slip.At}, "The input passes the limit of {} at {here}.", slip.Limit)
		r.expected(slip.At, slip.Expected)
	}
	if r.readGraphIn(root, 0) {
		return true
	}
	var name, container literal.Value
	var titles []span
	containers, hasPath := 0, false
	for key, value := range root.Entries {
		if value.Holds() {
			name, container = key, value
			containers++
		} else if len(titles) <= maxHeadLines {
			titles, hasPath = append(titles, r.between(placeOf(key), placeOf(value))), hasPath || holdsPath(value)
		}
	}
	if containers == 0 || hasPath {
		return containers == 0 && r.readRepeatedKeys(root)
	}
	if _, weights := r.weightsMember(root); weights.Holds() || root.Get("source", "from").Holds() {
		return r.readPathIn(root, 0)
	}
	if containers == 1 {
		r.noticeSkipped(slices.DeleteFunc(append(titles, placeOf(name)), span.isEmpty), "a title")
		return r.readPathIn(container, 0)
	}
	r.noticeSkipped(titles, "a title")
	isList := func(_ string, value literal.Value) bool { return value.Is(literal.List) }
	return !root.Find(isList).Exists() && r.readRecords(root)
}

// mayHaveKeys spares the parser a long flat list, with or without a name.
func mayHaveKeys(text string) bool {
	signs := strings.Count(text, "=") + strings.Count(text, "<-") + strings.Count(text, ":")
	return signs > 1 || signs == 1 && len(text) < 1<<16 || strings.Contains(text, "{") ||
		strings.Contains(text, "[[[") ||
		strings.Count(text, "[")+strings.Count(text, "(") > 1 && (signs == 1 || strings.ContainsAny(text, `"'`))
}

// holdsPath reports whether a line beside a literal has too many values for a title.
func holdsPath(line literal.Value) bool {
	sample := sampleLine(line.Text())
	return sample.values > 2 || sample.priceable > 0
}

func placeOf(value literal.Value) span {
	start, end := value.Place()
	return span{start, end}
}

// cellOf drops the space in a short list, which may be an id, as networkx writes a tuple.
func (r *reader) cellOf(value literal.Value) span {
	const longestID = 200
	if value.IsQuoted() {
		return r.unquoted(placeOf(value))
	} else if text := value.Text(); value.Is(literal.List) && len(text) < longestID && !value.At(0).Holds() {
		return r.make("["+strings.Join(neighboursIn(value), ",")+"]", placeOf(value))
	}
	return placeOf(value)
}

// readPathIn follows the keys that name the weights, and reads what it finds there.
func (r *reader) readPathIn(value literal.Value, depth int) bool {
	key, weights := r.weightsMember(value)
	first, headings, sources := value.At(0), neighboursIn(value.Get("columns")), value.Get("source", "from", "src")
	switch {
	case value.Get("data").At(0).Is(literal.List) && strings.Join(mapped(headings, roleOf), "") != "":
		return r.readSplit(value, headings)
	case sources.Holds() && value.Get(vocabulary[roleTo]...).Holds():
		return r.readColumns(value, sources)
	case weights.Exists() && depth < 4:
		others := r.besideWeights(value, weights)
		if rankOf(key.Text()) > 0 && hasParallelMembers(value, weights) {
			return r.readColumns(value, weights)
		}
		r.notice("Took the weights from the key {}.", r.cellOf(key))
		r.noticeSkipped(others, "not part of the path")
		return r.readPathIn(weights, depth+1)
	case value.Get("weight").Is(literal.Scalar):
		r.origin, r.rows = ofRecords, []span{placeOf(value)}
		r.putFields(&r.table, value, nil)
		return true
	case value.Is(literal.Object) && value.Len() == 1 && first.Holds() && !first.Find(isWeight).Exists() && depth < 4:
		return r.readPathIn(first, depth+1)
	case first.Is(literal.Object):
		return r.readRecords(value)
	case value.Is(literal.Object) && first.Exists() && !first.Holds():
		r.addMember("", value).role = roleWeight
		r.origin, r.columns[0].role = ofColumns, roleID
		return true
	case value.Is(literal.Object) && strings.Count(value.Text(), "{") > 1:
		r.refuse(placeOf(value), "No key of {it} names the weights. Call theirs weights.")
	case depth == 0, depth == 1 && !strings.Contains(r.text, "{") && !strings.HasPrefix(value.Text(), "- "):
		return false
	}
	r.keepOnly(placeOf(value))
	r.parseLines()
	return true
}

// weightsMember returns the member whose key best names a list of weights.
func (r *reader) weightsMember(object literal.Value) (bestKey, best literal.Value) {
	var rival literal.Value
	bestRank := 0
	for key, member := range object.Entries {
		if rank := rankMember(key.Text(), member); rank > bestRank {
			bestKey, best, rival, bestRank = key, member, literal.Value{}, rank
		} else if rank == bestRank && rank > 0 {
			rival = key
		}
	}
	r.refuseIf(rival.Exists(), r.cellOf(rival), "Both {} and {it} may hold the weights. Keep one.", r.cellOf(bestKey))
	return bestKey, best
}

func isWeight(key string, value literal.Value) bool { return !value.Holds() && rankOf(key) > 0 }

func rankMember(key string, member literal.Value) int {
	rank := rankOf(key)
	if scan.IsOneOf(key, "path", "instance", "data") ||
		scan.IsOneOf(key, "nodes", "vertices") && member.At(0).Is(literal.Object) {
		rank = suggestsWeights
	} else if rank == 0 || rank == suggestsWeights && member.Find(isWeight).Exists() { // a vertex called w
		return 0
	}
	if !member.Holds() && sampleLine(member.Text()).values < 2 {
		return 0
	}
	return rank
}

// besideWeights returns the other keys, and looks among them for what would change the instance.
func (r *reader) besideWeights(object, weights literal.Value) (keys []span) {
	for key, member := range object.Entries {
		if member != weights && key.Text() != "" {
			keys = append(keys, r.cellOf(key))
		}
		if r.unreadMarks == nil && saysPriceable(key.Text()) && member.Len() > 0 && member.Len() != weights.Len() {
			r.unreadMarks = r.problem(r.cellOf(key), marksApart)
		}
		if member != weights && member.Is(literal.List) && isEdge(member.At(0)) && isEdge(member.At(1)) && !r.linked {
			r.raiseDoubt(r.cellOf(key), "{it} holds pairs, which may be edges. If they are, call it edges.")
		}
	}
	return keys
}

// hasParallelMembers reports whether the weights are one column among others, as pandas writes them.
func hasParallelMembers(object, weights literal.Value) bool {
	length := weights.Len()
	return length > 1 && !weights.At(0).Holds() && object.Find(func(_ string, member literal.Value) bool {
		isAlike := member.Is(literal.List) == weights.Is(literal.List) && !member.At(0).Holds()
		return member != weights && isAlike && member.Len() == length
	}).Exists()
}

// readColumns makes a column of each list or dict that has an entry for every vertex. It starts with the model.
func (r *reader) readColumns(object, model literal.Value, except ...literal.Value) bool {
	r.origin = cmp.Or(r.origin, ofKeys)
	for key, member := range object.Entries {
		if member == model {
			r.addMember(key.Text(), member)
		}
	}
	for key, member := range object.Entries {
		heading, role := key.Text(), roleOf(key.Text())
		fits := member.Holds() && member.Len() == len(r.rows) || member.Is(literal.Object) && role != ""
		switch {
		case member == model, heading == "", slices.Contains(except, member):
		case (fits || role == roleParent) && len(r.columns) < maxHeadLines:
			r.addMember(heading, member)
		case member.At(0).Exists() && (role == roleID || role == roleName) && r.linked:
			r.refuse(r.cellOf(key), "{it} does not match the other lists. Give one entry for each vertex.")
		default:
			r.ignored = append(r.ignored, heading)
		}
	}
	return true
}

// addMember makes a column of a dict, by key, and else by position.
func (r *reader) addMember(heading string, member literal.Value) *column {
	if member.Is(literal.Object) && r.keys == nil {
		if len(r.rows) == 0 {
			r.addColumn("", "", nil)
		}
		r.keys, _ = r.indexOf(r.columns[0])
	}
	c := r.addColumn(heading, "", nil)
	if !member.Is(literal.Object) {
		r.eachItem(member, "", func(item span, _ bool) {
			if len(c.cells) == len(r.rows) {
				r.addRow(item)
			}
			r.set(c, len(c.cells), item)
		})
		return c
	}
	for key, value := range member.Entries {
		id := r.cellOf(key)
		v := r.keys.enter(r.id(id), len(r.rows))
		if v == len(r.rows) || !c.at(v).isAbsent() {
			v = r.addRow(id)
			r.set(r.columns[0], v, id)
		}
		r.set(c, v, r.cellOf(value))
	}
	return c
}

// eachItem yields the items of a list, or the words of a text and whether one of the arrows leads to each.
func (r *reader) eachItem(value literal.Value, arrows string, see func(item span, followsArrow bool)) {
	for _, item := range value.Entries {
		see(r.cellOf(item), false)
	}
	place := r.placeOf(r.cellOf(value))
	l := (&source{original: r.original, text: r.text[:place.end]}).lexerAt(place.start)
	for !value.Holds() && l.skipSeparators() {
		followsArrow, start := arrows != "" && l.arrow(), l.i
		if word := l.placeOf(l.word(" ,;()[]{}" + arrows)); !word.isEmpty() {
			see(word, followsArrow)
		} else if l.i == start {
			l.take()
		}
	}
}

// addRows makes a row of each list or record. The key of one is its id, unless it has another.
func (r *reader) addRows(t *table, container literal.Value, headings ...string) {
	for key, entry := range container.Entries {
		switch {
		case !entry.Holds() && container.Is(literal.Object): // a title
		case key.Text() == "":
			t.addRow(placeOf(entry))
		default:
			t.set(t.field(""), t.addRow(r.cellOf(key)), r.cellOf(key))
		}
		r.putFields(t, entry, headings)
	}
}

// putFields fills the last row from a record, or from a list under these headings. It also takes the fields that
// networkx, Cytoscape and others keep one level down.
func (r *reader) putFields(t *table, entry literal.Value, headings []string) {
	for key, value := range entry.Entries {
		heading := key.Text()
		switch {
		case value.Is(literal.Object) && scan.IsOneOf(heading, "", "data", "attributes", "position"):
			for key, inner := range value.Entries {
				t.put(key.Text(), r.cellOf(inner))
			}
		case key.Exists():
			t.put(heading, r.cellOf(value))
		case len(headings) > 0:
			t.put(headings[0], r.cellOf(value))
			headings = headings[1:]
		}
	}
}

// readRecords leaves YAML's list of "- label: weight" to the lines.
func (r *reader) readRecords(container literal.Value) bool {
	r.origin = ofRecords
	r.addRows(&r.table, container)
	return strings.Contains(r.text, "{") || r.bestWeights() != nil || r.headedFor(roleFrom) != nil
}

// readRepeatedKeys reads "key = value" lines as records, each of which ends where a key comes again.
func (r *reader) readRepeatedKeys(root literal.Value) bool {
	r.origin = ofRecords
	for key, value := range root.Entries {
		if len(r.rows) == 0 || len(r.field(key.Text()).all()) == len(r.rows) {
			r.addRow(r.between(placeOf(key), placeOf(value)))
		}
		r.put(cmp.Or(key.Text(), scan.Shorten(value.Text())), r.cellOf(value))
	}
	weights := r.bestWeights()
	return !weights.at(0).isAbsent() && !weights.at(1).isAbsent() && sampleLine(r.at(weights.at(0))).values < 2
}

// readSplit reads the columns and data of pandas.
func (r *reader) readSplit(object literal.Value, headings []string) bool {
	r.origin = ofColumns
	r.addRows(&r.table, object.Get("data"), headings...)
	if index := object.Get("index"); index.Len() == len(r.rows) && index.Is(literal.List) {
		r.give(cmp.Or(r.headed(vocabulary[roleID]...), r.addMember("", index)), roleID)
	}
	return true
}
