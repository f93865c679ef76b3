package annotate

// This file finds, by name alone, the declarations that directives may need. It
// errs on the side of more; what it leaves out is never parsed or has no type,
// and package translate refuses whatever has no type.

import (
	"go/ast"
	"go/token"
	"slices"
	"strconv"
	"strings"

	"github.com/synplexity-gen/synplexity/internal/source"
)

// index holds the package-level declarations of a unit by name.
type index struct {
	decls   map[string][]*declaration
	methods map[string][]*declaration // by the method's name
	all     []*declaration
	needed  map[ast.Node]bool
}

// declaration is a function, a type spec, or a whole var or const declaration.
type declaration struct {
	unit       *unit
	file       *source.File
	node       ast.Node
	annotation source.Annotation
	stub       bool
	methods    []*declaration // of a type
	receiver   *declaration   // of a method
}

func newIndex(u *unit) *index {
	x := &index{decls: map[string][]*declaration{}, methods: map[string][]*declaration{}, needed: map[ast.Node]bool{}}
	for _, file := range u.Files {
		for _, decl := range file.Syntax.Decls {
			if decl, ok := decl.(*ast.GenDecl); ok {
				x.addGeneral(u, file, decl)
			}
		}
	}
	for _, s := range u.Structs {
		for _, d := range x.decls[s.Spec.Name.Name] {
			d.annotation = s.Annotation
		}
	}
	for _, fn := range u.Funcs {
		d := &declaration{unit: u, file: fn.File, node: fn.Decl, annotation: fn.Annotation, stub: fn.Stub}
		x.all = append(x.all, d)
		name := fn.Decl.Name.Name
		if fn.Decl.Recv == nil {
			x.decls[name] = append(x.decls[name], d)
			continue
		}
		x.methods[name] = append(x.methods[name], d)
		for _, t := range x.decls[source.Receiver(fn.Decl)] {
			// Methods declared on an alias are needed whenever their name is.
			if spec, ok := t.node.(*ast.TypeSpec); ok && !spec.Assign.IsValid() {
				d.receiver, t.methods = t, append(t.methods, d)
			}
		}
	}
	return x
}

func (x *index) addGeneral(u *unit, file *source.File, decl *ast.GenDecl) {
	whole := &declaration{unit: u, file: file, node: decl}
	for _, spec := range decl.Specs {
		switch spec := spec.(type) {
		case *ast.TypeSpec:
			d := &declaration{unit: u, file: file, node: spec}
			x.decls[spec.Name.Name] = append(x.decls[spec.Name.Name], d)
			x.all = append(x.all, d)
		case *ast.ValueSpec:
			for _, name := range spec.Names {
				x.decls[name.Name] = append(x.decls[name.Name], whole)
			}
		}
	}
}

// open parses u. Its measures are needed at once, since a type's measures take part in proofs unasked.
func (l *loader) open(u *unit) {
	if u.index != nil {
		return
	}
	l.parse(u)
	for _, d := range u.index.all {
		decl, isFunc := d.node.(*ast.FuncDecl)
		aliasMethod := isFunc && decl.Recv != nil && d.receiver == nil && l.selected[decl.Name.Name]
		if aliasMethod || d.annotation.Find(source.Measure) != nil {
			l.need(d)
		}
	}
}

func (l *loader) needAnnotated(root *unit) {
	l.open(root)
	everyHelper := !l.stubsOnly || slices.ContainsFunc(root.Funcs, func(fn *source.Func) bool { return fn.Stub && fn.Find(source.Uses) == nil })
	for _, d := range root.index.all {
		_, isFunc := d.node.(*ast.FuncDecl)
		if d.annotation.Annotated() && (everyHelper || d.stub || !isFunc || len(d.annotation.Errors) > 0) {
			l.need(d)
		}
	}
}

func (l *loader) needName(u *unit, name string) {
	l.open(u)
	for _, d := range u.index.decls[name] {
		l.need(d)
	}
}

// needMethods notes that name may select a method, of any type that is or will be needed.
func (l *loader) needMethods(name string) {
	if l.selected[name] {
		return
	}
	l.selected[name] = true
	for _, u := range l.parsed {
		for _, m := range u.index.methods[name] {
			if m.receiver == nil || u.index.needed[m.receiver.node] {
				l.need(m)
			}
		}
	}
}

func (l *loader) need(d *declaration) {
	if d.unit.index.needed[d.node] {
		return
	}
	d.unit.index.needed[d.node] = true
	l.needMentions(d, d.node)
	for _, directive := range d.annotation.Directives {
		if directive.Expr != nil {
			l.needMentions(d, directive.Expr)
		}
		for _, word := range directive.Words {
			if d.stub && d.unit.root {
				l.needWord(d, strings.Split(word.Text, "."))
			}
		}
	}
	for _, m := range d.methods {
		if l.selected[m.node.(*ast.FuncDecl).Name.Name] {
			l.need(m)
		}
	}
}

// needWord needs what a dotted name in a uses directive may mean.
func (l *loader) needWord(d *declaration, parts []string) {
	l.needIdent(d, parts[0])
	units := []*unit{d.unit}
	if len(parts) > 1 {
		for _, dep := range importsCalled(d, parts[0]) {
			l.needName(dep, parts[1])
			units = append(units, dep)
		}
	}
	name := parts[len(parts)-1]
	l.needMethods(name)
	for _, u := range units { // even if nothing else mentions the receiver's type
		for _, m := range u.index.methods[name] {
			l.need(m)
		}
	}
}

func (l *loader) needIdent(d *declaration, name string) {
	l.needName(d.unit, name)
	if token.IsExported(name) {
		for _, dep := range importsCalled(d, ".") {
			l.needName(dep, name)
		}
	}
}

func (l *loader) needMentions(d *declaration, root ast.Node) {
	ast.Inspect(root, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.BlockStmt:
			return d.unit.local && !d.stub
		case *ast.Ident:
			l.needIdent(d, n.Name)
		case *ast.SelectorExpr:
			l.needMethods(n.Sel.Name)
			if x, ok := n.X.(*ast.Ident); ok {
				for _, dep := range importsCalled(d, x.Name) {
					l.needName(dep, n.Sel.Name)
				}
			}
			l.needMentions(d, n.X)
			return false
		case *ast.InterfaceType:
			l.needImplementations(d.unit, n)
		case *ast.Field:
			// The insides of the standard library's types would draw in much of it.
			if _, foreign := n.Type.(*ast.SelectorExpr); foreign && d.unit.Standard && d.isStruct() {
				return len(n.Names) == 0 || n.Names[0].IsExported()
			}
		}
		return true
	})
}

func (d *declaration) isStruct() bool {
	spec, ok := d.node.(*ast.TypeSpec)
	if ok {
		_, ok = spec.Type.(*ast.StructType)
	}
	return ok
}

// needImplementations needs the methods that satisfy an interface and, if it is sealed, every type that may be a case.
func (l *loader) needImplementations(u *unit, iface *ast.InterfaceType) {
	for _, method := range iface.Methods.List {
		for _, name := range method.Names {
			l.needMethods(name.Name)
			if name.IsExported() || u.Standard {
				continue
			}
			for _, d := range u.index.all {
				if _, isType := d.node.(*ast.TypeSpec); isType {
					l.need(d)
				}
			}
		}
	}
}

// importsCalled lists the imports of d's file that go by name. A blank import serves in a directive.
func importsCalled(d *declaration, name string) []*unit {
	var deps []*unit
	for _, spec := range d.file.Syntax.Imports {
		byOwnName := spec.Name == nil || spec.Name.Name == "_"
		if !byOwnName && spec.Name.Name != name {
			continue
		}
		path, _ := strconv.Unquote(spec.Path.Value)
		if dep := d.unit.imported(path); dep != nil && path != "unsafe" && (!byOwnName || dep.Name == name) {
			deps = append(deps, dep)
		}
	}
	return deps
}
