// Package records holds model-written problems about dates, accounts, graphs and documents.
package records

type Edge struct{ From, To int }

type Date struct{ Year, Month, Day int }

type Account struct {
	ID      int
	Balance int
	Frozen  bool
}

type Doc interface{ doc() }

type (
	Empty struct{}
	Text  struct{ S string }
	Bold  struct{ Of Doc }
	Cat   struct{ L, R Doc }
)

func (Empty) doc() {}
func (Text) doc()  {}
func (Bold) doc()  {}
func (Cat) doc()   {}

//synplexity:measure
func size(d Doc) int {
	switch d := d.(type) {
	case Bold:
		return 1 + size(d.Of)
	case Cat:
		return 1 + size(d.L) + size(d.R)
	}
	return 1
}

//synplexity:measure
func words(d Doc) []string {
	switch d := d.(type) {
	case Text:
		return []string{d.S}
	case Bold:
		return words(d.Of)
	case Cat:
		return append(words(d.L), words(d.R)...)
	}
	return nil
}

//synplexity:measure
func solid(d Doc) bool {
	switch d := d.(type) {
	case Empty:
		return false
	case Bold:
		return solid(d.Of)
	case Cat:
		return solid(d.L) && solid(d.R)
	}
	return true
}

type Expr interface{ expr() }

type (
	Lit struct{ N int }
	X   struct{}
	Sum struct{ L, R Expr }
	Sub struct{ L, R Expr }
	Div struct{ L, R Expr }
)

func (Lit) expr() {}
func (X) expr()   {}
func (Sum) expr() {}
func (Sub) expr() {}
func (Div) expr() {}

//synplexity:measure
func nodes(e Expr) int {
	switch e := e.(type) {
	case Sum:
		return 1 + nodes(e.L) + nodes(e.R)
	case Sub:
		return 1 + nodes(e.L) + nodes(e.R)
	case Div:
		return 1 + nodes(e.L) + nodes(e.R)
	}
	return 1
}

//synplexity:measure
func at(e Expr, x int) int {
	switch e := e.(type) {
	case Lit:
		return e.N
	case Sum:
		return at(e.L, x) + at(e.R, x)
	case Sub:
		return at(e.L, x) - at(e.R, x)
	case Div:
		if at(e.R, x) == 0 {
			return 0
		}
		return at(e.L, x) / at(e.R, x)
	}
	return x
}

//synplexity:measure
func safe(e Expr, x int) bool {
	switch e := e.(type) {
	case Sum:
		return safe(e.L, x) && safe(e.R, x)
	case Sub:
		return safe(e.L, x) && safe(e.R, x)
	case Div:
		return safe(e.L, x) && safe(e.R, x) && at(e.R, x) != 0
	}
	return true
}

//synplexity:measure
func xs(e Expr) int {
	switch e := e.(type) {
	case X:
		return 1
	case Sum:
		return xs(e.L) + xs(e.R)
	case Sub:
		return xs(e.L) + xs(e.R)
	case Div:
		return xs(e.L) + xs(e.R)
	}
	return 0
}

//synplexity:measure
//synplexity:requires 1 <= m && m <= 12
func daysIn(y, m int) int {
	switch m {
	case 2:
		if y%4 == 0 && (y%100 != 0 || y%400 == 0) {
			return 29
		}
		return 28
	case 4, 6, 9, 11:
		return 30
	}
	return 31
}

//synplexity:measure
//synplexity:requires n >= 0
func ones(n int) int {
	if n == 0 {
		return 0
	}
	return n%2 + ones(n/2)
}

//synplexity:measure
func folded(e Expr) bool {
	switch e := e.(type) {
	case Sum:
		_, l := e.L.(Lit)
		_, r := e.R.(Lit)
		return !(l && r) && folded(e.L) && folded(e.R)
	case Sub:
		_, l := e.L.(Lit)
		_, r := e.R.(Lit)
		return !(l && r) && folded(e.L) && folded(e.R)
	case Div:
		return folded(e.L) && folded(e.R)
	}
	return true
}
