//go:build go1.22

// Package harness is the support code of generated tests. Nothing imports it: package
// proptest copies it into each test file, with every top-level name made unique there.
// It must not use built-ins that older packages declare for themselves, such as min and max.
package harness

import (
	"fmt"
	"math/rand"
	"reflect"
	"strings"
	"testing"
)

// Clause is a condition with its source text. holds is a function that gives a bool.
type Clause struct {
	text  string
	holds any
}

// Contract is a function with all that is claimed of it.
type Contract struct {
	call       any      // func(arguments) results
	requires   any      // func(arguments) bool, or nil
	affordable any      // func(arguments) bool: whether a call is quick enough; or nil
	ensures    []Clause // over the arguments and then the results
	invariants []Clause // each over one struct
	cases      []any    // a value of each case of the sealed interfaces
	opaque     []any    // a pointer to each type that contracts cannot look into
	numbers    []int64  // the constants that the clauses mention
	words      []string
}

// Check tries the function on seeded random inputs.
func (c Contract) Check(t *testing.T) {
	t.Helper()
	const wanted, enough = 300, 10
	call, d := reflect.ValueOf(c.call), &Drawer{Rand: rand.New(rand.NewSource(1)), contract: &c}
	tried, qualified, attempts := map[string]bool{}, 0, 0
	// The work is counted, not timed, so that runs repeat. Rare inputs get more of it.
	for len(tried) < wanted && qualified < 10*wanted && (d.spent < 50_000 || len(tried) < wanted/10 && d.spent < 500_000) {
		attempts++
		args, ok := d.arguments(call.Type())
		if !ok || !Holds(c.requires, args) || !Holds(c.affordable, args) {
			continue
		}
		qualified++
		input := Show(args, false)
		if tried[input] {
			continue
		}
		switch fault := c.fault(call, args); fault {
		case "":
			tried[input], d.fruitful = true, append(d.fruitful, d.order)
		case TooLarge:
			qualified, d.spent = qualified-1, d.spent+MostValues/100
		default:
			t.Fatalf("on (%s), %s", input, fault)
		}
	}
	if qualified < enough {
		t.Skipf("NOT TESTED: only %d of %d random inputs met the preconditions", qualified, attempts)
	}
	t.Logf("passed on %d inputs", len(tried))
}

// MostValues limits the results that are judged: with shared parts, a quick call can give one that no walk would finish.
const MostValues = 100_000

// TooLarge stands in for the verdict on such a result.
const TooLarge = "too large"

// Room gives what is left of room after a walk over v, or a negative number.
func Room(v reflect.Value, room int) int {
	switch room--; v.Kind() {
	case reflect.Pointer, reflect.Interface:
		if room >= 0 && !v.IsNil() {
			room = Room(v.Elem(), room)
		}
	case reflect.Slice:
		for i := 0; i < v.Len() && room >= 0; i++ {
			room = Room(v.Index(i), room)
		}
	case reflect.Struct:
		for i := 0; i < v.NumField() && room >= 0; i++ {
			room = Room(v.Field(i), room)
		}
	}
	return room
}

// fault makes one call, and says what was wrong with it.
func (c Contract) fault(call reflect.Value, args []reflect.Value) (fault string) {
	defer func() {
		if r := recover(); r != nil {
			fault = fmt.Sprintf("it panics: %v", r)
		}
	}()
	before := Show(args, true)
	results := call.Call(args)
	if Show(args, true) != before {
		return "it modifies an argument"
	}
	for _, result := range results {
		if Room(result, MostValues) < 0 {
			return TooLarge
		}
	}
	for _, result := range results {
		if text := c.brokenWithin(result); text != "" {
			return fmt.Sprintf("it gives %s, which breaks the invariant %s", Show(results, false), text)
		}
	}
	for _, clause := range c.ensures {
		if !Holds(clause.holds, append(args[:len(args):len(args)], results...)) {
			return fmt.Sprintf("it gives %s, which breaks ensures %s", Show(results, false), clause.text)
		}
	}
	return ""
}

// broken gives the text of an invariant that the struct v breaks, or "".
func (c Contract) broken(v reflect.Value) string {
	for _, clause := range c.invariants {
		if reflect.TypeOf(clause.holds).In(0) == v.Type() && !Holds(clause.holds, []reflect.Value{v}) {
			return clause.text
		}
	}
	return ""
}

func (c Contract) brokenWithin(v reflect.Value) (text string) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		if !v.IsNil() && len(c.invariants) > 0 {
			return c.brokenWithin(v.Elem())
		}
	case reflect.Slice:
		for i := 0; i < v.Len() && text == ""; i++ {
			text = c.brokenWithin(v.Index(i))
		}
	case reflect.Struct:
		text = c.broken(v)
		for i := 0; i < v.NumField() && text == ""; i++ {
			text = c.brokenWithin(FieldOf(v, i))
		}
	}
	return text
}

// Holds applies a condition, which may be nil. One that panics does not hold.
func Holds(condition any, args []reflect.Value) (ok bool) {
	defer func() { _ = recover() }()
	return condition == nil || reflect.ValueOf(condition).Call(args)[0].Bool()
}

// FieldOf gives field i of the struct v, exported or not. It can be set if v can.
func FieldOf(v reflect.Value, i int) reflect.Value {
	if !v.CanAddr() {
		addressable := reflect.New(v.Type()).Elem()
		addressable.Set(v)
		v = addressable
	}
	return reflect.NewAt(v.Field(i).Type(), v.Field(i).Addr().UnsafePointer()).Elem()
}

// Show spells values by their content, and the spare capacity of slices too if asked.
func Show(values []reflect.Value, spare bool) string {
	texts := make([]string, len(values))
	for i, v := range values {
		var parts []reflect.Value
		switch v.Kind() {
		case reflect.Pointer, reflect.Interface:
			if texts[i] = "nil"; !v.IsNil() {
				texts[i] = Show([]reflect.Value{v.Elem()}, spare)
			}
		case reflect.Slice:
			if spare {
				v = v.Slice(0, v.Cap())
			}
			for j := range v.Len() {
				parts = append(parts, v.Index(j))
			}
			texts[i] = "[" + Show(parts, spare) + "]"
		case reflect.Struct:
			for j := range v.NumField() {
				parts = append(parts, v.Field(j))
			}
			name, _, _ := strings.Cut(v.Type().Name(), "[")
			texts[i] = name + "{" + Show(parts, spare) + "}"
		case reflect.Func:
			texts[i] = "func"
		case reflect.String:
			texts[i] = fmt.Sprintf("%q", v.String())
		default:
			texts[i] = Scalar(v)
		}
	}
	return strings.Join(texts, ", ")
}

// Scalar spells v without asking an integer type for its String method.
func Scalar(v reflect.Value) string {
	switch {
	case v.CanInt():
		return fmt.Sprint(v.Int())
	case v.CanUint():
		return fmt.Sprint(v.Uint())
	}
	return fmt.Sprintf("%#v", v)
}
