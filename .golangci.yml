version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - errchkjson
    - errorlint
    - forcetypeassert
    - gocritic
    - gosec
    - misspell
    - modernize
    - nilerr
    - nilnil
    - nolintlint
    - revive
    - rowserrcheck
    - sqlclosecheck
    - unconvert
    - unparam
    - usetesting
  settings:
    nolintlint:
      require-explanation: true
      require-specific: true
    gosec:
      excludes:
        - G104 # errcheck reports the same.
  exclusions:
    generated: strict
    rules:
      # The schema describes the resolvers and their types.
      - path: ^graph/
        linters: [revive]
        text: "^exported:"
      # A nil result with no error is how a resolver answers null.
      - path: ^graph/
        linters: [nilnil]
      # The benchmark runs the programs that it has just built, on files of its own.
      - path: ^bench/
        linters: [gosec]
        text: "G204|G304"
      # Tests use seeded randomness, made-up passwords and their own files, and a panic fails them well enough.
      - path: _test\.go$
        linters: [errchkjson, forcetypeassert, gosec, unparam]
      - path: _test\.go$
        linters: [errcheck]
        text: "Close` is not checked"

formatters:
  enable:
    - gofmt
    - goimports
  settings:
    goimports:
      local-prefixes:
        - github.com/sharetree/sharetree
  exclusions:
    generated: strict

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
