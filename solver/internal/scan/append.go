package scan

// Append doubles a full slice, which leaves far less garbage than append does in a long one.
func Append[T any](items []T, item T) []T {
	if len(items) == cap(items) {
		items = append(make([]T, 0, 2*len(items)+4), items...)
	}
	return append(items, item)
}
