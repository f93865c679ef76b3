package logic_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/synplexity-gen/synplexity/core/internal/check"
	"github.com/synplexity-gen/synplexity/internal/termtest"
)

// Each function of testdata/programs is right, but for those whose name starts with Bad.
func TestPrograms(t *testing.T) {
	checker := check.New(newSession(t), check.Options{})
	pkg := termtest.Dir(t, "testdata/programs")
	for _, fn := range pkg.Helpers {
		_, err := checker.Check(t.Context(), pkg.Func(fn.Name))
		_, refused := errors.AsType[*check.Failure](err)
		if bad := strings.HasPrefix(fn.Name, "Bad"); bad && !refused || !bad && err != nil {
			t.Errorf("checking %s gives %v", fn.Name, err)
		}
	}
}
