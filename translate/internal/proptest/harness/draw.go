//go:build go1.22

package harness

import (
	"hash/fnv"
	"math/rand"
	"reflect"
)

// Order is how the keys of one call's arguments follow each other.
type Order struct {
	slope    int  // 1 or -1 for keys that rise or fall in the order of drawing, 0 for any
	gap      int  // the least distance between such keys
	preorder bool // whether a node draws its key before its children do
	restart  bool // whether each argument starts its keys anew
}

// Drawer draws arguments. To meet preconditions by chance, it often gives
// keys in order, and collections of one size.
type Drawer struct {
	*rand.Rand
	contract *Contract
	order    Order
	fruitful []Order // those that gave new inputs, to be tried more often
	key      int
	spent    int // how many values it has drawn
	limit    int // where spent ends the current attempt
}

// arguments draws arguments for a function of type t. It fails if it could not meet their invariants.
func (d *Drawer) arguments(t reflect.Type) (args []reflect.Value, ok bool) {
	d.order = Order{slope: []int{0, 0, 1, 1, 1, -1}[d.Intn(6)], gap: d.Intn(2), preorder: d.Intn(3) == 0, restart: d.Intn(2) == 0}
	if len(d.fruitful) > 0 && d.Intn(3) > 0 {
		d.order = d.fruitful[d.Intn(len(d.fruitful))]
	}
	d.spent++
	d.limit = d.spent + 1000
	size, sameSize := d.Intn(9), d.Intn(3) == 0
	for i := range t.NumIn() {
		if !sameSize {
			size = d.Intn(9)
		}
		if d.order.restart || i == 0 {
			d.key = d.Intn(5) - 2
		}
		arg := reflect.New(t.In(i)).Elem()
		if !d.fill(arg, size, !d.order.restart && d.order.slope != 0) {
			return nil, false
		}
		args = append(args, arg)
	}
	return args, true
}

// fill sets v to a value with about size elements. Its numbers and strings are keys if isKey is set.
func (d *Drawer) fill(v reflect.Value, size int, isKey bool) bool {
	if d.spent++; d.spent > d.limit {
		return false
	}
	if d.isOpaque(v.Type()) {
		d.fillScalar(v, isKey)
		return true
	}
	switch v.Kind() {
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), size, size+d.Intn(3)))
		for i := range size {
			if !d.fill(v.Index(i), d.Intn(4), true) {
				return false
			}
		}
	case reflect.Pointer:
		if v.SetZero(); size > 0 {
			v.Set(reflect.New(v.Type().Elem()))
			return d.fill(v.Elem(), size, isKey)
		}
	case reflect.Struct:
		return d.fillStruct(v, size, isKey)
	case reflect.Interface:
		return d.fillCase(v, size)
	case reflect.Func:
		v.Set(d.function(v.Type()))
	default:
		d.fillScalar(v, isKey)
	}
	return true
}

func (d *Drawer) fillScalar(v reflect.Value, isKey bool) {
	n, c := int64(d.Intn(12)-3), d.contract
	switch {
	case isKey && d.order.slope != 0:
		d.key += d.order.slope * (d.order.gap + d.Intn(2))
		n = int64(d.key)
	case len(c.numbers) > 0 && d.Intn(3) == 0:
		n = c.numbers[d.Intn(len(c.numbers))] + int64(d.Intn(3)-1)
	case d.Intn(5) == 0:
		n = int64(d.Intn(300) - 40)
	case (v.CanInt() || v.CanUint()) && v.Type().Bits() <= 16 && d.Intn(8) == 0:
		n = 1<<(v.Type().Bits()-d.Intn(2)) - int64(d.Intn(2)) // once truncated, an end of the type's range
	}
	switch {
	case v.Kind() == reflect.Bool:
		v.SetBool(d.Intn(2) == 0)
	case v.CanInt():
		v.SetInt(n)
	case v.CanUint() && n < 0:
		v.SetUint(uint64(-n))
	case v.CanUint():
		v.SetUint(uint64(n))
	case v.CanFloat():
		v.SetFloat(float64(n) / 2)
	case v.Kind() != reflect.String:
	case (!isKey || d.order.slope == 0) && d.Intn(3) == 0:
		v.SetString(append([]string{""}, c.words...)[d.Intn(len(c.words)+1)])
	default:
		v.SetString(string(rune('a' + (n+13*26+3)%26)))
	}
}

// fillStruct draws the fields in turn, and then single fields again until the invariants hold.
func (d *Drawer) fillStruct(v reflect.Value, size int, isKey bool) bool {
	var links, others []int
	for i := range v.NumField() {
		if v.Type().Field(i).Type == reflect.PointerTo(v.Type()) {
			links = append(links, i)
		} else {
			others = append(others, i)
		}
	}
	for range 3 {
		if !d.fillFields(v, links, others, size, isKey || len(links) > 0) {
			return false
		}
		if d.contract.broken(v) == "" || d.repair(v, others) {
			return true
		}
	}
	return false
}

// isOpaque reports whether the insides of t are unknown, so that only a number or its zero value is sure to be valid.
func (d *Drawer) isOpaque(t reflect.Type) bool {
	for _, known := range d.contract.opaque {
		if reflect.TypeOf(known).Elem() == t {
			return true
		}
	}
	return false
}

func (d *Drawer) fillFields(v reflect.Value, links, others []int, size int, isKey bool) bool {
	ok, left := true, size-1
	fillLink := func(i int) {
		share := left
		if remaining := len(links) - i; remaining > 1 && left > 0 {
			if share = (left + d.Intn(remaining)) / remaining; d.Intn(3) == 0 {
				share = d.Intn(left + 1)
			}
		}
		left -= share
		ok = ok && d.fill(FieldOf(v, links[i]), share, true)
	}
	next := 0
	if len(links) == 2 && !d.order.preorder {
		fillLink(0)
		next = 1
	}
	for _, i := range others {
		ok = ok && d.fill(FieldOf(v, i), d.Intn(size/2+2), isKey)
	}
	for ; next < len(links); next++ {
		fillLink(next)
	}
	return ok
}

// repair looks for one number, string or flag of the struct v that, given another value, makes the invariants hold.
// It tries the small numbers in turn, as a field that records a height or a length needs one of them.
func (d *Drawer) repair(v reflect.Value, fields []int) bool {
	for try := range 12 {
		for _, i := range fields {
			field := FieldOf(v, i)
			old := reflect.New(field.Type()).Elem()
			old.Set(field)
			switch kind := field.Kind(); {
			case field.CanInt() && try < 10:
				field.SetInt(int64(try))
			case field.CanUint() && try < 10:
				field.SetUint(uint64(try))
			case kind == reflect.Bool && try == 0:
				field.SetBool(!field.Bool())
			case field.CanInt() || field.CanUint() || field.CanFloat() || kind == reflect.String:
				d.fillScalar(field, false)
			default:
				continue
			}
			if d.spent++; d.contract.broken(v) == "" {
				return true
			}
			field.Set(old)
		}
	}
	return false
}

// fillCase gives an interface one of its cases, if it is sealed. Deep down, only a case that does not hold another will do.
func (d *Drawer) fillCase(v reflect.Value, size int) bool {
	var cases []reflect.Type
	for _, c := range d.contract.cases {
		if t := reflect.TypeOf(c); t.Implements(v.Type()) && v.NumMethod() > 0 {
			cases = append(cases, t)
		}
	}
	if len(cases) == 0 {
		return true
	}
	t := cases[d.Intn(len(cases))]
	for try := 0; size <= 1 && try < 20 && Nests(t, v.Type()); try++ {
		t = cases[d.Intn(len(cases))]
	}
	value := reflect.New(t).Elem()
	ok := d.fill(value, size+1, false)
	v.Set(value)
	return ok
}

// Nests reports whether the case t has a field of type sealed.
func Nests(t, sealed reflect.Type) bool {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	for i := 0; t.Kind() == reflect.Struct && i < t.NumField(); i++ {
		if t.Field(i).Type == sealed {
			return true
		}
	}
	return false
}

// function gives a pure function of type t: its results are drawn from a hash of its arguments.
func (d *Drawer) function(t reflect.Type) reflect.Value {
	seed := d.Uint64()
	return reflect.MakeFunc(t, func(args []reflect.Value) (results []reflect.Value) {
		hash := fnv.New64a()
		_, _ = hash.Write([]byte(Show(args, false)))
		source := Source(seed ^ hash.Sum64())
		for i := range t.NumOut() {
			result := reflect.New(t.Out(i)).Elem()
			for size := 3; size >= 0; size-- {
				if (&Drawer{Rand: rand.New(&source), contract: d.contract, limit: 200}).fill(result, size, false) {
					break
				}
			}
			results = append(results, result)
		}
		return results
	})
}

// Source is a random source that costs nothing to seed.
type Source uint64

// Seed starts the source again.
func (s *Source) Seed(seed int64) { *s = Source(seed) }

// Int63 gives the next number.
func (s *Source) Int63() int64 {
	*s = *s*6364136223846793005 + 1442695040888963407
	return int64((*s ^ *s>>29) >> 1)
}
