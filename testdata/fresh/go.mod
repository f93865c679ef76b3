module fresh

go 1.26
