// Package ent is the generated client for the tables in ent/schema. ent/rule is its privacy policy.
package ent

//go:generate go run ./generator
