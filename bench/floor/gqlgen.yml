schema:
  - schema.graphqls
exec:
  package: floor
  filename: generated.go
model:
  package: floor
  filename: generated_models.go
omit_complexity: true
omit_root_models: true
skip_mod_tidy: true
skip_validation: true
