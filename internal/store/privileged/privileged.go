// Package privileged is the one place that steps around the privacy layer.
//
// Each function does one thing that the rules require and that no viewer may do by hand, and its comment says why.
// The operation that calls it makes its own check first. A test keeps rule.Bypass out of every other package.
package privileged
