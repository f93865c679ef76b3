GOLANGCI_LINT ?= go run github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
MUTANTS ?= 2500
FUZZFLAGS ?= -fuzztime 15s -fuzzminimizetime 1s
SECTIONS ?=
TARGETS ?= linux/amd64 darwin/arm64 windows/amd64

.PHONY: example regenerate test lint cross installs problems fuzz mutants proofs bench z3 cvc5

# Regenerates a copy of the example and runs it, so that no committed file changes.
example: z3
	rm -rf build/example && mkdir -p build && cp -R example_project build/example
	cd build/example && go mod edit -replace github.com/synplexity-gen/synplexity=../.. && \
		go tool synplexity-gen -force -v ./... && go run .

# Generates the committed example afresh, and copies its code into the README.
regenerate: z3
	cd example_project && go tool synplexity-gen -force -tests ./...
	go test ./cmd/synplexity-gen -run '^TestReadme' -count 1 -update

test: z3
	go test ./...
	cd example_project && go tool synplexity-gen check ./... && go test ./...

lint:
	go vet ./...
	$(GOLANGCI_LINT) run ./...
	cd example_project && go vet ./... && go vet -tags synplexity ./... && $(GOLANGCI_LINT) run ./...

cross:
	for target in $(TARGETS); do \
		echo "building for $$target"; \
		CGO_ENABLED=0 GOOS=$${target%/*} GOARCH=$${target#*/} go build -trimpath -o build/$$target/ ./cmd/synplexity-gen || exit 1; \
	done

# Runs the tool outside the checkout: as a binary, after go install, and through go tool.
installs: z3
	go mod download
	go test ./cmd/synplexity-gen -run '^TestInstalls$$' -count 1 -installs

# Generates, compiles and runs every problem, where make test takes a sample of testdata/fresh.
# Then it does so again for those, without their uses directives.
problems: z3
	go test ./internal/corpus -run '^TestProblems$$' -count 1 -timeout 1h -fresh 0
	go test ./internal/corpus -run '^TestProblems$$/fresh' -count 1 -timeout 1h -fresh 0 -nouses

fuzz:
	go test ./annotate -run '^$$' -fuzz '^FuzzBound$$' $(FUZZFLAGS)
	go test ./annotate -run '^$$' -fuzz '^FuzzDirective$$' $(FUZZFLAGS)
	go test ./translate/internal/refine -run '^$$' -fuzz '^FuzzRefinement$$' $(FUZZFLAGS)

# The next three rewrite their figures in the docs.

# Alters the corpus references, and runs every mutant that verify proves against its contract.
mutants: z3
	go test ./internal/corpus -run '^TestMutants$$' -count 1 -v -timeout 2h -mutants $(MUTANTS) -patience 5s -publish

# Has cvc5 check the proof obligations of the whole corpus.
proofs: z3 cvc5
	go test ./internal/corpus -run '^TestSecondSolver$$' -count 1 -v -timeout 2h -cvc5 1 -publish

# Measures time and memory. SECTIONS=corpus,scale measures only those.
bench: z3
	go run ./internal/bench -sections '$(SECTIONS)'

z3 cvc5:
	@bash scripts/ensure-tool.sh $@
