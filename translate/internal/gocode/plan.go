package gocode

import (
	"slices"

	"github.com/synplexity-gen/synplexity/internal/outcome"
	"github.com/synplexity-gen/synplexity/internal/term"
	"github.com/synplexity-gen/synplexity/translate/internal/flow"
	"github.com/synplexity-gen/synplexity/translate/internal/loops"
)

// part is one function of a section.
type part struct {
	fn       *term.Func
	body     []flow.Stmt
	proofs   []outcome.Definition // its own, and those of the helpers that it took in
	inlined  *term.Expr           // the call whose loop it holds, if any
	absorbed []string             // the names of the helpers that it took in
}

func (p *part) absorb(helper *part) {
	p.proofs, p.absorbed = append(p.proofs, helper.proofs...), append(append(p.absorbed, helper.absorbed...), helper.fn.Name)
}

// plan gives the functions to write for sol, the stub first. A helper that only one of them needs may become part of that.
func (s *Scope) plan(sol *outcome.Solution) []*part {
	parts := linked(sol, s.contractConstants(sol.Stub))
	for helper := s.bypassForwarder(parts); helper != nil; helper = s.bypassForwarder(parts) {
		parts = without(parts, helper)
	}
	for i := 0; i < len(parts); i++ {
		p := parts[i]
		if helper, body := s.inline(p, parts); body != nil {
			p.body, p.inlined = body, loops.SiteOf(p.fn.Body).Call
			p.absorb(helper)
			parts = without(parts, helper)
			i = slices.Index(parts, p)
		} else {
			p.body = loops.Lower(p.fn, s.Style(p.fn))
		}
		p.body = flow.AssignFields(p.body)
	}
	return parts
}

func without(parts []*part, gone *part) []*part {
	return slices.DeleteFunc(parts, func(p *part) bool { return p == gone })
}

// linked copies the definitions of sol, so that their bodies may be changed. Calls among them, which
// may be of a bodiless twin of the same name, become calls of the copies.
func linked(sol *outcome.Solution, constants constants) []*part {
	parts := make([]*part, len(sol.Definitions))
	for i, def := range sol.Definitions {
		copied := *def.Func
		parts[i] = &part{fn: &copied}
	}
	link := func(e *term.Expr) *term.Expr {
		i := slices.IndexFunc(sol.Definitions, func(def outcome.Definition) bool { return def.Func == e.Func })
		if i < 0 && e.Op == term.OpCall && e.Func.Purpose != "" {
			i = slices.IndexFunc(parts, func(p *part) bool { return p.fn.Purpose != "" && p.fn.Name == e.Func.Name })
		}
		if i >= 0 {
			e = e.With(e.Args...)
			e.Func = parts[i].fn
		}
		return e
	}
	for i, def := range sol.Definitions {
		parts[i].fn.Body = constants.name(def.Func.Body.Rewrite(link))
		if def.Proof != nil {
			proved, proof := *parts[i].fn, *def.Proof
			proof.Overflows = nil
			for _, e := range def.Proof.Overflows {
				proof.Overflows = append(proof.Overflows, e.Rewrite(link))
			}
			parts[i].proofs = []outcome.Definition{{Func: &proved, Proof: &proof}}
		}
	}
	return parts
}

// onlyCall gives the one call of helper outside itself, and the part that makes it, or nils.
func onlyCall(helper *part, parts []*part) (caller *part, call *term.Expr) {
	calls := 0
	for _, p := range parts {
		p.fn.Body.Walk(func(e *term.Expr) bool {
			if e.Func == helper.fn && p != helper {
				caller, call, calls = p, e, calls+1
			}
			return true
		})
	}
	if calls != 1 {
		return nil, nil
	}
	return caller, call
}

// inline gives the statements of p with the loop of a helper in place of the call that is all its work, and that helper. Otherwise it gives nils.
func (s *Scope) inline(p *part, parts []*part) (*part, []flow.Stmt) {
	site := loops.SiteOf(p.fn.Body)
	if site == nil {
		return nil, nil
	}
	at := slices.IndexFunc(parts, func(helper *part) bool { return helper.fn == site.Call.Func })
	if at < 0 {
		return nil, nil
	}
	if caller, _ := onlyCall(parts[at], parts); caller != p {
		return nil, nil
	}
	return parts[at], loops.Inline(p.fn, site, s.Style(p.fn))
}

// bypassForwarder finds a helper that only calls another, and moves its body to its caller, or gives nil.
// Such a helper stays if it will hold the other's loop and its caller cannot.
func (s *Scope) bypassForwarder(parts []*part) *part {
	for _, helper := range parts[1:] {
		site := loops.SiteOf(helper.fn.Body)
		caller, call := onlyCall(helper, parts)
		if site == nil || caller == nil || slices.ContainsFunc(call.Args, func(arg *term.Expr) bool { return !flow.Cheap(arg) }) {
			continue
		}
		body := flow.Swap(caller.fn.Body, call, helper.fn.At(call.TypeArgs, call.Args, nil).Apply(helper.fn.Body))
		_, loop := s.inline(helper, parts)
		outer := loops.SiteOf(body)
		if outer != nil && outer.Call.Func == site.Call.Func || loop == nil && site.Call == helper.fn.Body {
			caller.fn.Body = body
			caller.absorb(helper)
			return helper
		}
	}
	return nil
}
