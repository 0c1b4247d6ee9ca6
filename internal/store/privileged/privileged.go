// Package privileged is the one place that steps around the privacy layer.
//
// Each function does one thing that the rules require but that the caller has no right to do by hand:
// bookkeeping, acting before sign-in, or reaching what the caller cannot see. The operation that calls it
// has made its own check first. A test keeps rule.Bypass out of every other package.
package privileged
