package gocode

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/source"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/read"
)

const commentWidth = 80

var (
	directiveLine = regexp.MustCompile(`^//(line |extern |export |[a-z0-9]+:[a-z0-9])`)
	// carried matches the directives that speak of the function under them, and not of the file.
	carried = regexp.MustCompile(`^//(nolint:|lint:ignore |go:(noinline|nosplit|norace|fix inline)$)`)
)

// stubComment is the stub's doc comment, followed by what was proved and what that rests on.
func (s *Scope) stubComment(stub *read.Func, sol *outcome.Solution, main *part, spelled Function) []string {
	var lines, directives []string
	for _, line := range stub.Doc {
		switch line = strings.TrimRight(strings.ReplaceAll(line, "\r", ""), " \t"); {
		case carried.MatchString(line):
			directives = append(directives, line)
		case strings.HasPrefix(line, "/*"):
			for text := range strings.Lines(strings.TrimSpace(strings.TrimSuffix(line[2:], "*/"))) {
				lines = append(lines, strings.TrimSpace("// "+text))
			}
		case !directiveLine.MatchString(line):
			lines = append(lines, line)
		}
	}
	for len(lines) > 0 && lines[len(lines)-1] == "//" {
		lines = lines[:len(lines)-1]
	}
	if len(lines) == 0 {
		lines = append(lines, "// "+stub.Term.Name+" is proved to meet this contract:")
	} else {
		lines = append(lines, "//", "// It is proved to meet this contract:")
	}
	lines = append(lines, "//")
	for _, row := range contract(stub) {
		lines = append(lines, "//\t"+oneLine(row))
	}
	notes := proofNotes(main, spelled)
	notes = append(notes, note("Assumed, not proved:", s.funcNames(sol.Assumed))...)
	notes = append(notes, note("Trusted, not proved:", s.funcNames(sol.Trusted))...)
	return paragraphs(lines, s.loopNote(main), notes, directives)
}

func contract(stub *read.Func) []string {
	var rows []string
	fn := stub.Term
	for _, c := range fn.Requires {
		rows = append(rows, "requires "+c.Text)
	}
	for _, c := range fn.Ensures {
		rows = append(rows, "ensures  "+c.Text)
	}
	if fn.Bound == nil {
		return rows
	}
	bound := "bound    " + fn.Bound.String()
	if *fn.Bound != (term.Bound{}) && fn.Size != nil {
		size := fn.Size.String()
		for _, line := range stub.Directives {
			if written, ok := strings.CutPrefix(line, directive(source.Size, "")); ok {
				size = written
			}
		}
		if size != "n" {
			bound += ", where n = " + size
		}
	}
	return append(rows, bound)
}

func directive(kind source.Kind, args string) string {
	return "//" + source.Tag + ":" + string(kind) + " " + args
}

// helperComment gives an invented helper its purpose, and its contract as directives, from which it can be proved again.
func (s *Scope) helperComment(helper *part, spelled Function) []string {
	fn, names := helper.fn, spelled.printer.names
	renamed := term.Subst{Vars: map[*term.Var]*term.Expr{}}
	for _, v := range slices.Concat(fn.Params, fn.Results) {
		renamed.Vars[v] = term.Ref(&term.Var{Name: cmp.Or(names[v], "result"), Type: v.Type})
	}
	var directives []string
	add := func(kind source.Kind, e *term.Expr) {
		directives = append(directives, directive(kind, oneLine(renamed.Apply(e).String())))
	}
	for _, c := range fn.Requires {
		add(source.Requires, c.Expr)
	}
	for _, c := range fn.Ensures {
		add(source.Ensures, c.Expr)
	}
	if fn.Bound != nil {
		add(source.Size, fn.Size)
		directives = append(directives, directive(source.Bound, fn.Bound.String()))
	}
	purpose := s.Renamed[fn] + " " + strings.TrimSuffix(fn.Purpose, ".") + "."
	for _, v := range fn.Params {
		if v.Owned {
			purpose += " The caller must not use " + names[v] + " again."
		}
	}
	return paragraphs(wrap(purpose), s.loopNote(helper), proofNotes(helper, spelled), directives)
}

// loopNote gives the contract of the helper whose loop p holds, if any.
func (s *Scope) loopNote(p *part) []string {
	if p.inlined == nil || len(p.inlined.Func.Ensures) == 0 {
		return nil
	}
	helper := p.inlined.Func
	var params, rows []string
	for i, v := range helper.Params {
		param, arg := v.String(), p.inlined.Args[i].Rewrite(s.withFinalName).String()
		if arg != param {
			param += " = " + arg
		}
		params = append(params, param)
	}
	for _, c := range helper.Requires {
		rows = append(rows, "//\trequires "+oneLine(c.Expr.String()))
	}
	for _, c := range helper.Ensures {
		rows = append(rows, "//\tensures  "+oneLine(c.Expr.String()))
	}
	return paragraphs(wrap("The loop is an invented helper over ("+strings.Join(params, ", ")+"), inlined. Its contract is the invariant:"), rows)
}

func (s *Scope) withFinalName(e *term.Expr) *term.Expr {
	if name := s.Renamed[e.Func]; name != "" {
		e = e.With(e.Args...)
		e.Func = &term.Func{Name: name}
	}
	return e
}

func proofNotes(p *part, spelled Function) []string {
	var notes []string
	for _, def := range p.proofs {
		if text := def.Proof.Recurrence; text != "" {
			if def.Proof.Theorem != "" {
				text += ", by " + def.Proof.Theorem
			}
			notes = append(notes, wrap("Cost: "+text+".")...)
		}
	}
	if overflows := spelled.printer.overflows(p.proofs); len(overflows) > 0 {
		notes = append(append(notes, note("Not proved free of overflow:", overflows)...), "// An overflow would void the proof.")
	}
	return notes
}

// FuncName names fn for a reader: with its package, if that is another.
func (s *Scope) FuncName(fn *term.Func) string {
	if fn.Pkg == s.pkg.Path {
		return fn.FullName()
	}
	return findPackage(s.pkg.Types, fn.Pkg).Name() + "." + fn.FullName()
}

func (s *Scope) funcNames(funcs []*term.Func) []string {
	var names []string
	for _, fn := range funcs {
		names = append(names, s.FuncName(fn))
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// note lists items after title, and breaks no item over two lines.
func note(title string, items []string) []string {
	if len(items) == 0 {
		return nil
	}
	words := []string{title}
	for _, item := range items[:len(items)-1] {
		words = append(words, oneLine(item)+",")
	}
	return fill(append(words, oneLine(items[len(items)-1])+"."))
}

// paragraphs joins groups of comment lines with blank ones.
func paragraphs(groups ...[]string) []string {
	var lines []string
	for _, group := range groups {
		if len(lines) > 0 && len(group) > 0 {
			lines = append(lines, "//")
		}
		lines = append(lines, group...)
	}
	return lines
}

// wrap fills comment lines with text.
func wrap(text string) []string { return fill(strings.Fields(oneLine(text))) }

func fill(words []string) []string {
	lines := []string{"//"}
	for _, word := range words {
		last := &lines[len(lines)-1]
		// A line that starts with an operator would read as a list, or as the rest of a directive.
		if *last != "//" && len(*last)+1+len(word) > commentWidth && !strings.ContainsAny(word[:1], "+-*&|") {
			lines = append(lines, "// "+word)
		} else {
			*last += " " + word
		}
	}
	return lines
}

// oneLine replaces the characters that would end a line comment or that Go source may not hold.
func oneLine(text string) string {
	return strings.NewReplacer("\n", " ", "\r", " ", "\x00", " ", "\uFEFF", " ").Replace(strings.ToValidUTF8(text, "?"))
}
