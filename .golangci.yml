version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errchkjson
    - errorlint
    - forbidigo
    - forcetypeassert
    - gocritic
    - gosec
    - lll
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
    # Imports only go down: app, api, ops, store, access, lib. docs/architecture.md describes the layers.
    depguard:
      rules:
        testkit:
          files: ["!$test", "!**/internal/testkit/**"]
          deny:
            - { pkg: github.com/sharetree/sharetree/internal/testkit, desc: it is for tests }
        api:
          files: ["**/internal/api/**", "**/graph/**", "!$test"]
          deny:
            - { pkg: github.com/sharetree/sharetree/internal/app, desc: app is above api }
            - { pkg: github.com/sharetree/sharetree/ent, desc: only operations query tables }
            - { pkg: github.com/sharetree/sharetree/internal/store/database, desc: only operations query tables }
            - { pkg: github.com/sharetree/sharetree/internal/store/privileged, desc: only operations query tables }
        ops:
          files: ["**/internal/ops/**", "!$test"]
          deny:
            - { pkg: github.com/sharetree/sharetree/internal/app, desc: app is above ops }
            - { pkg: github.com/sharetree/sharetree/internal/api, desc: api is above ops }
            - { pkg: github.com/sharetree/sharetree/graph, desc: api is above ops }
        store:
          files: ["**/internal/store/**", "**/ent/**", "**/migrations/**", "!$test"]
          deny:
            - { pkg: github.com/sharetree/sharetree/internal/app, desc: app is above store }
            - { pkg: github.com/sharetree/sharetree/internal/api, desc: api is above store }
            - { pkg: github.com/sharetree/sharetree/graph, desc: api is above store }
            - { pkg: github.com/sharetree/sharetree/internal/ops, desc: ops is above store }
        access:
          files: ["**/internal/access/**", "!$test"]
          deny:
            - { pkg: github.com/sharetree/sharetree/internal/app, desc: app is above access }
            - { pkg: github.com/sharetree/sharetree/internal/api, desc: api is above access }
            - { pkg: github.com/sharetree/sharetree/graph, desc: api is above access }
            - { pkg: github.com/sharetree/sharetree/internal/ops, desc: ops is above access }
            - { pkg: github.com/sharetree/sharetree/internal/store, desc: store is above access }
            - { pkg: github.com/sharetree/sharetree/ent, desc: store is above access }
            - { pkg: github.com/sharetree/sharetree/migrations, desc: store is above access }
        lib:
          files: ["**/internal/lib/**", "!$test"]
          deny:
            - { pkg: github.com/sharetree/sharetree/internal/app, desc: app is above lib }
            - { pkg: github.com/sharetree/sharetree/internal/api, desc: api is above lib }
            - { pkg: github.com/sharetree/sharetree/graph, desc: api is above lib }
            - { pkg: github.com/sharetree/sharetree/internal/ops, desc: ops is above lib }
            - { pkg: github.com/sharetree/sharetree/internal/store, desc: store is above lib }
            - { pkg: github.com/sharetree/sharetree/ent, desc: store is above lib }
            - { pkg: github.com/sharetree/sharetree/migrations, desc: store is above lib }
            - { pkg: github.com/sharetree/sharetree/internal/access, desc: access is above lib }
    forbidigo:
      analyze-types: true
      forbid:
        - { pattern: '^store\.(Store|View|Tx)\.DB$', msg: only operations query tables }
    lll:
      line-length: 120
      tab-width: 4
    nolintlint:
      require-explanation: true
      require-specific: true
    gosec:
      excludes:
        - G104 # errcheck reports the same.
  exclusions:
    generated: strict
    rules:
      - path-except: ^(graph|internal/api)/
        linters: [forbidigo]
      # A struct tag cannot be broken, and a flag's help is one.
      - path: ^internal/app/cli/
        linters: [lll]
        source: '`.*help:"'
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
