// Package jsonout writes JSON. The engine only ever writes it, and encoding/json would add a fifth
// to the download.
package jsonout

import (
	"maps"
	"slices"
	"strconv"
)

// An Object holds strings, ints, floats, bools, nil, Objects, Lists, []string and []Object.
type Object map[string]any

// A List is an array whose items are written one by one, so a long one allocates nothing per item.
type List struct {
	Len        int
	AppendItem func(out []byte, i int) []byte
}

// Of lists what convert makes of each item.
func Of[T any](items []T, convert func(T) any) List {
	return List{len(items), func(out []byte, i int) []byte { return Append(out, convert(items[i])) }}
}

// Append writes a value, with the keys of objects in order. It panics on any other type.
func Append(out []byte, value any) []byte {
	switch v := value.(type) {
	case nil:
		return append(out, "null"...)
	case bool:
		return strconv.AppendBool(out, v)
	case int:
		return strconv.AppendInt(out, int64(v), 10)
	case float64:
		return strconv.AppendFloat(out, v, 'f', -1, 32)
	case string:
		return appendString(out, v)
	case []string:
		return Append(out, Of(v, func(item string) any { return item }))
	case []Object:
		return Append(out, Of(v, func(item Object) any { return item }))
	case List:
		out = append(out, '[')
		for i := range v.Len {
			if i > 0 {
				out = append(out, ',')
			}
			out = v.AppendItem(out, i)
		}
		return append(out, ']')
	case Object:
		out = append(out, '{')
		for i, key := range slices.Sorted(maps.Keys(v)) {
			if i > 0 {
				out = append(out, ',')
			}
			out = Append(append(appendString(out, key), ':'), v[key])
		}
		return append(out, '}')
	}
	panic("jsonout: unsupported type")
}

func appendString(out []byte, text string) []byte {
	const hex = "0123456789abcdef"
	out = append(out, '"')
	for i := range len(text) {
		switch c := text[i]; {
		case c == '"' || c == '\\':
			out = append(out, '\\', c)
		case c < ' ':
			out = append(out, '\\', 'u', '0', '0', hex[c>>4], hex[c&15])
		default:
			out = append(out, c)
		}
	}
	return append(out, '"')
}
