// Package jsonout writes JSON. The engine only ever writes it, and encoding/json would add a fifth
// to the download.
package jsonout

import (
	"reflect"
	"strconv"
	"strings"
)

// A List is an array whose items are written one by one, so a long one allocates nothing per item.
type List struct {
	Len        int
	AppendItem func(out []byte, i int) []byte
}

// Append writes a string, int, float, bool or List, or a pointer, slice, array or struct of such.
// A nil pointer is null, and a nil slice is empty. A struct's keys come from [Key], and a field that is
// tagged wire:"optional" is left out while it is zero. Append panics on any other type.
func Append(out []byte, value any) []byte { return appendValue(out, reflect.ValueOf(value)) }

// Key is a field's name with a small first letter, or all small if it is all capitals.
func Key(field reflect.StructField) string {
	if field.Name == strings.ToUpper(field.Name) {
		return strings.ToLower(field.Name)
	}
	return strings.ToLower(field.Name[:1]) + field.Name[1:]
}

func appendValue(out []byte, v reflect.Value) []byte {
	switch v.Kind() {
	case reflect.Bool:
		return strconv.AppendBool(out, v.Bool())
	case reflect.Int:
		return strconv.AppendInt(out, v.Int(), 10)
	case reflect.Float64:
		return strconv.AppendFloat(out, v.Float(), 'f', -1, 32)
	case reflect.String:
		return appendString(out, v.String())
	case reflect.Pointer:
		if v.IsNil() {
			return append(out, "null"...)
		}
		return appendValue(out, v.Elem())
	case reflect.Slice, reflect.Array:
		return appendList(out, List{v.Len(), func(out []byte, i int) []byte { return appendValue(out, v.Index(i)) }})
	case reflect.Struct:
		if v.Type() == reflect.TypeFor[List]() {
			return appendList(out, v.Interface().(List))
		}
		return appendStruct(out, v)
	}
	panic("jsonout: unsupported type " + v.Type().String())
}

func appendList(out []byte, list List) []byte {
	out = append(out, '[')
	for i := range list.Len {
		if i > 0 {
			out = append(out, ',')
		}
		out = list.AppendItem(out, i)
	}
	return append(out, ']')
}

func appendStruct(out []byte, v reflect.Value) []byte {
	out = append(out, '{')
	start := len(out)
	for i := range v.NumField() {
		field := v.Type().Field(i)
		if field.Tag == `wire:"optional"` && v.Field(i).IsZero() {
			continue
		}
		if len(out) > start {
			out = append(out, ',')
		}
		out = appendValue(append(appendString(out, Key(field)), ':'), v.Field(i))
	}
	return append(out, '}')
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
