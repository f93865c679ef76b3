package source

import "go/ast"

// DeclaredName is Name, or Type.Name for a method.
func DeclaredName(decl *ast.FuncDecl) string {
	if receiver := Receiver(decl); receiver != "" {
		return receiver + "." + decl.Name.Name
	}
	return decl.Name.Name
}
