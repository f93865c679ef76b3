package examples

import "slices"

// distribute deals the elements of a known sequence, bag or set out to the slots that must hold them.
func (w *witness) distribute(c content) bool {
	total, known := w.use(c.hint), c.known(w.env)
	if total == Undefined || known == Undefined || slices.ContainsFunc(c.slots, func(sl *slot) bool { return w.env[sl.place] != Undefined }) {
		return true
	}
	elements := slices.Clone(w.m.Items(total))
	if c.stretches != nil {
		return w.cut(c, elements, len(elements)-len(w.m.Items(known)))
	}
	for _, e := range w.m.Items(known) {
		if i := slices.Index(elements, e); i >= 0 && (!c.set || w.oneIn(2)) {
			elements = slices.Delete(elements, i, i+1)
		}
	}
	var holders []*slot
	for _, sl := range c.slots {
		if sl.v.Type.Elem() == c.elem {
			holders = append(holders, sl)
			continue
		}
		if len(elements) == 0 {
			return false
		}
		w.arrange(c.elem, elements, ascending)
		i := []int{0, len(elements) - 1, (len(elements) - w.below(2)) / 2, w.below(len(elements))}[w.below(4)]
		if w.env[sl.place] = elements[i]; !c.set || !w.oneIn(8) {
			elements = slices.Delete(elements, i, i+1)
		}
	}
	shares := make([][]Value, len(holders))
	for _, e := range elements {
		taker, takers := -1, 0
		for i, sl := range holders {
			if w.accepts(sl, e) {
				if takers++; w.oneIn(takers) {
					taker = i
				}
			}
		}
		if taker < 0 {
			return false
		}
		shares[taker] = append(shares[taker], e)
	}
	for i, sl := range holders {
		if w.env[sl.place] = w.shape(sl, shares[i], c.set); w.env[sl.place] == Undefined {
			return false
		}
	}
	return true
}

// cut divides a sequence among its stretches, of which the slots share free elements.
func (w *witness) cut(c content, elements []Value, free int) bool {
	holders := 0
	for _, sl := range c.slots {
		if sl.v.Type.Elem() == c.elem {
			holders++
		} else {
			free--
		}
	}
	for _, s := range c.stretches {
		n := 1
		switch {
		case free < 0:
			return c.when(w.env) != True
		case s.slot == nil:
			n = len(w.m.Items(s.known(w.env)))
		case s.slot.v.Type.Elem() != c.elem:
			w.env[s.slot.place] = elements[0]
		default:
			n = w.below(free + 1)
			if holders--; holders == 0 {
				n = free
			} else if hinted := w.first(s.slot.lengths); 0 <= hinted && int(hinted) <= free {
				n = int(hinted)
			}
			if s.reversed {
				slices.Reverse(elements[:n])
			}
			if free, w.env[s.slot.place] = free-n, w.assemble(s.slot.v.Type, elements[:n]); w.env[s.slot.place] == Undefined {
				return false
			}
		}
		elements = elements[n:]
	}
	return true
}
