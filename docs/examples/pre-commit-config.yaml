repos:
  - repo: URL-OF-THIS-REPOSITORY
    rev: A-TAG-OR-COMMIT
    hooks:
      - id: ruut-md-check
        args: [README.md]
      - id: ruut-md-audit
        args: [--select, all]
