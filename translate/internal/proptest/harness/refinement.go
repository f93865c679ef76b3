//go:build go1.22

package harness

import (
	"cmp"
	"reflect"
	"slices"
)

// Key identifies a value by its content.
func Key[T any](v T) string { return Show([]reflect.Value{reflect.ValueOf(&v).Elem()}, false) }

// Same is == of refinements.
func Same[A, B any](a A, b B) bool { return Key(a) == Key(b) }

// SameBag reports whether a and b are equal but for order.
func SameBag[T any](a, b []T) bool {
	return len(a) == len(b) && All(a, func(e T) bool { return Occurrences(a, e) == Occurrences(b, e) })
}

// Items lists the elements of a linked value, whose nodes are the concatenation of these fields.
func Items[T, N any](node *N, fields ...int) []T {
	if node == nil {
		return nil
	}
	var items []T
	for _, i := range fields {
		switch field := FieldOf(reflect.ValueOf(node).Elem(), i).Addr().Interface().(type) {
		case **N:
			items = append(items, Items[T](*field, fields...)...)
		case *T:
			items = append(items, *field)
		}
	}
	return items
}

// Concatenation is seq and bag.
func Concatenation[T any](parts ...[]T) []T { return slices.Concat(parts...) }

// Elems is elems: each element once.
func Elems[T any](parts ...[]T) []T {
	var set []T
	for _, e := range Concatenation(parts...) {
		if Occurrences(set, e) == 0 {
			set = append(set, e)
		}
	}
	return set
}

// Part is c[lo:hi], which may not reach into spare capacity.
func Part[T any](c []T, lo, hi int) []T { return slices.Clip(c)[lo:hi] }

// Occurrences is count.
func Occurrences[T any](c []T, x T) int {
	key := Key(x)
	return len(Where(c, func(e T) bool { return Key(e) == key }))
}

// Where is where.
func Where[T any](c []T, p func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(c), func(e T) bool { return !p(e) })
}

// All is all.
func All[T any](c []T, p func(T) bool) bool { return !Exists(c, func(e T) bool { return !p(e) }) }

// Exists is exists.
func Exists[T any](c []T, p func(T) bool) bool { return slices.ContainsFunc(c, p) }

// Ascending is sorted.
func Ascending[T cmp.Ordered](c []T) bool { return slices.IsSorted(c) }

// Increasing is increasing.
func Increasing[T cmp.Ordered](c []T) bool { return Ascending(c) && Distinct(c) }

// Distinct is distinct.
func Distinct[T any](c []T) bool { return len(Elems(c)) == len(c) }

// Reversed is reversed.
func Reversed[T any](c []T) []T {
	c = slices.Clone(c)
	slices.Reverse(c)
	return c
}

// Indices is indices.
func Indices[T any](c []T) []int {
	positions := make([]int, len(c))
	for i := range positions {
		positions[i] = i
	}
	return positions
}
