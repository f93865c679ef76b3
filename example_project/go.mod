module example.com/latency

go 1.26.0

tool github.com/synplexity-gen/synplexity/cmd/synplexity-gen

replace github.com/synplexity-gen/synplexity => ../

require (
	github.com/agnivade/levenshtein v1.2.2 // indirect
	github.com/dave/jennifer v1.7.1 // indirect
	github.com/ebitengine/purego v0.11.3 // indirect
	github.com/synplexity-gen/synplexity v0.0.0-00010101000000-000000000000 // indirect
	golang.org/x/mod v0.43.0 // indirect
	golang.org/x/sync v0.25.0 // indirect
	golang.org/x/sys v0.50.0 // indirect
	golang.org/x/term v0.48.0 // indirect
	golang.org/x/tools v0.53.0 // indirect
)
