package read

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file finds the part of a parsed literal that holds the instance, and makes a table of its vertices.

const (
	ofRecords = "the field %s of each record"
	ofKeys    = "the key %s"
	ofColumns = "column %s, top to bottom"
)

// parseLiteral claims JSON, Python, R and YAML that has keys or edges. It leaves flat lists to [reader.parseLines].
func (r *reader) parseLiteral(line span) bool {
	if !mayHaveKeys(r.text) {
		return false
	}
	root, slip := literal.ParseStatements(r.text)
	if slip != nil {
		r.form, r.formPlace = "a graph in JSON", line
		if slip.Limit != "" {
			here := span{slip.Offset, slip.Offset}
			r.refuse(here, "The input passes the limit of "+slip.Limit+" at "+r.position(here)+".")
		}
		r.expected(slip.Offset, slip.Expected)
	}
	if !root.Exists() {
		return false
	}
	var containers, others []literal.Value
	var otherPlaces []span
	for key, value := range root.Members {
		if value.Holds() {
			containers = scan.Append(containers, value)
		} else if len(others) <= maxHeadLines {
			others, otherPlaces = append(others, value), append(otherPlaces, r.between(placeOf(key), placeOf(value)))
		}
	}
	switch {
	case r.readGraphIn(root, 0):
		return true
	case len(containers) == 0:
		return r.readRepeatedKeys(root)
	case slices.ContainsFunc(others, holdsPath):
		return false
	}
	if len(containers) > 1 && areRecords(slices.Values(containers)) && root.Get("").Is(literal.Object) {
		r.skipTitles(otherPlaces)
		return r.readRecords(slices.Values(containers))
	}
	return r.readPathIn(root, otherPlaces)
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
	sample := sampleLine(strings.ReplaceAll(line.Written(), "\n", " "))
	return sample.values > 2 || sample.priceable > 0
}

func placeOf(value literal.Value) span {
	if !value.Exists() {
		return span{}
	}
	start, end := value.Place()
	return span{start, end}
}

// cellOf evens out the space in a list, which may be an id, as networkx writes a tuple.
func (r *reader) cellOf(value literal.Value) span {
	switch {
	case value.IsQuoted():
		return r.unquoted(placeOf(value))
	case value.Is(literal.List):
		var items []string
		for item := range value.Items {
			items = append(items, cmp.Or(item.Get("id"), item).Written())
		}
		return r.make("["+strings.Join(items, ",")+"]", placeOf(value))
	}
	return placeOf(value)
}

// readPathIn follows the keys that name the weights, and reads what it finds there.
func (r *reader) readPathIn(root literal.Value, titles []span) bool {
	value, depth := root, 0
	if _, named := r.weightsMember(root); !named.Holds() && root.Len() == len(titles)+1 {
		value = r.soleContainer(root, titles)
	}
	for ; depth < 3; depth++ {
		key, member := r.weightsMember(value)
		if !member.Exists() {
			break
		}
		if hasParallelMembers(value, member) {
			r.origin = ofKeys
			r.readColumns(value, member)
			for key, other := range value.Members {
				r.doubtPairs(key, other)
			}
			return true
		}
		r.noticeKey(value, key)
		value = member
	}
	first := value.At(0)
	switch {
	case value == root:
		return areRecords(root.Elements) && r.readRecordsIn(root)
	case value.Get("weight").Is(literal.Scalar) && sampleLine(value.Get("weight").Text()).values < 2:
		return r.readRecords(slices.Values([]literal.Value{value}))
	case areRecords(value.Elements):
		isSingleKey := first.Len() == 1 && r.text[placeOf(first).start] != '{'
		return (!isSingleKey || weigh.Rank(first.Written()) > 0) && r.readRecordsIn(value)
	case value.Is(literal.Object) && first.Exists():
		r.origin = ofColumns
		r.addMember("", value).role = roleWeight
		r.columns[0].role = roleID
		return true
	case depth == 0, !strings.Contains(r.text, "{") && depth == 1:
		return false
	}
	r.keepOnly(placeOf(value))
	r.parseLines()
	return true
}

// soleContainer returns the one list or object among the statements, and skips the rest and its name.
func (r *reader) soleContainer(root literal.Value, titles []span) (sole literal.Value) {
	for key, value := range root.Members {
		if value.Holds() {
			sole = value
			titles = slices.DeleteFunc(append(titles, placeOf(key)), span.isEmpty)
		}
	}
	r.skipTitles(titles)
	return sole
}

// weightsMember returns the member whose key best names a list of weights.
func (r *reader) weightsMember(object literal.Value) (bestKey, best literal.Value) {
	var rival literal.Value
	bestRank := 0
	for key, member := range object.Members {
		if rank := r.rankMember(key.Text(), member); rank > bestRank {
			bestKey, best, rival, bestRank = key, member, literal.Value{}, rank
		} else if rank == bestRank && rank > 0 {
			rival = key
		}
	}
	if rival.Exists() {
		r.refuse(r.cellOf(rival), "Both "+r.quote(r.cellOf(bestKey))+" and "+r.cite(r.cellOf(rival))+
			" may hold the weights. Keep only one of them.")
	}
	return bestKey, best
}

func (r *reader) rankMember(key string, member literal.Value) int {
	rank := weigh.Rank(key)
	if scan.IsOneOf(key, "path", "instance", "data") ||
		scan.IsOneOf(key, "nodes", "vertices") && areRecords(member.Elements) {
		rank = weigh.SuggestsWeights
	}
	if rank == 0 || !member.Holds() && sampleLine(member.Text()).values < 2 {
		return 0
	}
	for inner, value := range member.Members {
		if !value.Holds() && weigh.Rank(inner.Text()) >= rank && weigh.Rank(key) > 0 {
			return 0 // the record of a vertex that is called w
		}
	}
	return rank
}

// noticeKey names the key that was followed, and those beside it.
func (r *reader) noticeKey(object, taken literal.Value) {
	var ignored []string
	for key, member := range object.Members {
		if key != taken && key.Text() != "" {
			ignored = append(ignored, key.Text())
			r.checkUnreadMarks(key, member)
			r.doubtPairs(key, member)
		}
	}
	r.noticeOrigin("the key "+scan.Quote(taken.Text()), nil, ignored)
}

func (r *reader) doubtPairs(key, member literal.Value) {
	if member.Is(literal.List) && isEdge(member.At(0)) && isEdge(member.At(1)) {
		r.raiseDoubt(r.cite(r.cellOf(key)) + " holds pairs, which may be edges. If they are, call it edges.")
	}
}

func (r *reader) checkUnreadMarks(key, member literal.Value) {
	if saysPriceable(key.Text()) && member.At(0).Exists() {
		r.refuseUnlessMarked(r.cellOf(key))
	}
}

// hasParallelMembers reports whether the weights are one column among others, as pandas writes them.
func hasParallelMembers(object, weights literal.Value) bool {
	length := weights.Len()
	for key, member := range object.Members {
		if member == weights && weigh.Rank(key.Text()) == 0 {
			return false
		}
	}
	for member := range object.Elements {
		isAlike := member.Is(literal.List) == weights.Is(literal.List) &&
			!member.At(0).Holds() && !weights.At(0).Holds()
		if member != weights && length > 1 && isAlike && member.Len() == length {
			return true
		}
	}
	return false
}

// readColumns makes a column of each list or dict that has an entry for every vertex. It starts with the model.
func (r *reader) readColumns(object, model literal.Value, except ...literal.Value) {
	for key, member := range object.Members {
		if member == model && !slices.Contains(except, member) {
			r.addMember(key.Text(), member)
		}
	}
	for key, member := range object.Members {
		heading, role := key.Text(), roleOf(key.Text())
		fits := member.Holds() && member.Len() == len(r.rows) || member.Is(literal.Object) && role != "" ||
			role == roleParent
		switch {
		case member == model, heading == "", slices.Contains(except, member):
		case fits && len(r.columns) < maxHeadLines:
			r.addMember(heading, member)
		case member.At(0).Exists() && (role == roleID || role == roleName) && r.linked:
			r.refuse(r.cellOf(key), r.cite(r.cellOf(key))+" does not match the other lists. "+
				"Give one entry for each vertex.")
		default:
			r.checkUnreadMarks(key, member)
			r.ignored = append(r.ignored, heading)
		}
	}
}

// addMember makes a column of a list, by position, of a dict, by key, or of the words of a text.
func (r *reader) addMember(heading string, member literal.Value) *column {
	if member.Is(literal.Object) && r.keys == nil {
		r.keys = newIndex(len(r.text))
		if len(r.rows) == 0 {
			r.addColumn("", "", nil)
		}
		for v, cell := range r.columns[0].cells {
			r.keys.add(r.id(cell), v)
		}
	}
	c := r.addColumn(heading, "", nil)
	for key, value := range member.Members {
		id := r.cellOf(key)
		v, known := r.keys.find(r.id(id))
		if !known || !c.at(v).isAbsent() {
			v = r.addRow(id)
			r.keys.add(r.id(id), v)
			r.set(r.columns[0], v, id)
		}
		r.set(c, v, r.cellOf(value))
	}
	addNext := func(cell span) {
		if len(c.cells) == len(r.rows) {
			r.addRow(cell)
		}
		r.set(c, len(c.cells), cell)
	}
	for item := range member.Items {
		addNext(r.cellOf(item))
	}
	if !member.Holds() {
		r.eachWord(r.placeOf(r.cellOf(member)), func(word span, _ bool) { addNext(word) }, "")
	}
	return c
}

// eachWord yields the words of a text, and whether an arrow leads to each.
func (r *reader) eachWord(text span, see func(word span, followsArrow bool), arrows string) {
	l := (&source{original: r.original, text: r.text[:text.end]}).lexerAt(text.start)
	for l.skipSeparators() {
		followsArrow := arrows != "" && l.arrow()
		start := l.i
		word := l.placeOf(l.word(" ,;()[]{}" + arrows))
		if !word.isEmpty() {
			see(word, followsArrow)
		} else if l.i == start {
			l.take()
		}
	}
}

func areRecords(values iter.Seq[literal.Value]) (all bool) {
	for value := range values {
		if !value.Is(literal.Object) {
			return false
		}
		all = true
	}
	return all
}

func (r *reader) readRecords(records iter.Seq[literal.Value]) bool {
	r.origin = ofRecords
	for record := range records {
		r.readFields(r.addRow(placeOf(record)), record, true)
	}
	return true
}

// readRecordsIn takes a list of records, or a dict whose keys serve if they have no ids.
func (r *reader) readRecordsIn(container literal.Value) bool {
	for key, record := range container.Members {
		r.readPair(key, record)
	}
	return r.readRecords(container.Items)
}

// readFields also takes the fields that Cytoscape, Sigma and others keep one level down.
func (r *reader) readFields(v int, record literal.Value, mayDescend bool) {
	for key, value := range record.Members {
		heading := key.Text()
		switch {
		case mayDescend && value.Is(literal.Object) && scan.IsOneOf(heading, "data", "attributes", "position"):
			r.readFields(v, value, false)
		case heading == "children" && r.isNested:
		default:
			r.set(r.field(heading), v, r.cellOf(value))
		}
	}
}

// readRepeatedKeys reads "key = value" lines as records, each of which starts with the same key.
func (r *reader) readRepeatedKeys(root literal.Value) bool {
	firstKey, v := "", -1
	for key, value := range root.Members {
		if v < 0 && (key.Text() == "" || value.Written() == "") {
			continue
		}
		if v < 0 || key.Text() == firstKey {
			firstKey, v = key.Text(), r.addRow(r.between(placeOf(key), placeOf(value)))
		}
		r.set(r.field(key.Text()), v, r.cellOf(value))
	}
	r.origin = ofRecords
	weights := r.bestWeights()
	return v > 0 && weights != nil && sampleLine(r.at(weights.at(0))).values < 2
}
