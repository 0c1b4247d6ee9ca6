package access

// Sweep judges many viewers, one after another, on the same resources of one tree at one instant. It takes the same
// steps as Child, but each viewer's verdicts overwrite the last one's, and no resource is looked up twice.
// It is for one goroutine.
type Sweep struct {
	stops  map[ResourceID]*Stop
	viewer *Viewer
	// turn counts the viewers so far.
	turn       int
	likenesses likenesses
}

// Stop is a resource in a Sweep.
type Stop struct {
	node   *Node
	parent *Stop
	// naming is the nearest resource at or above this one that sets some viewers apart, or nil.
	naming *naming
	// turn is the one that verdict is from.
	turn    int
	verdict Verdict
}

// NewSweep returns a sweep with no stops and no viewer.
func NewSweep() *Sweep {
	return &Sweep{stops: map[ResourceID]*Stop{}, likenesses: likenesses{known: map[trait]Likeness{}, last: unnamed}}
}

// Add returns the stop for the resource that anyone's verdict is about.
func (s *Sweep) Add(v *Verdict) *Stop {
	stop := s.stops[v.Node.ID]
	if stop == nil {
		stop = &Stop{node: v.Node}
		if v.Parent != nil {
			stop.parent = s.Add(v.Parent)
			stop.naming = stop.parent.naming
		}
		stop.naming = namingOf(v.Node, stop.naming)
		s.stops[v.Node.ID] = stop
	}
	return stop
}

// TurnTo goes on to another viewer. The verdicts on the one before must no longer be used.
func (s *Sweep) TurnTo(viewer *Viewer) {
	s.viewer = viewer
	s.turn++
}

// At returns the present viewer's verdict at a stop.
func (s *Sweep) At(stop *Stop) *Verdict {
	if stop == nil {
		return s.viewer.aboveRoot()
	}
	if stop.turn != s.turn {
		s.At(stop.parent).stepInto(&stop.verdict, stop.node)
		stop.turn = s.turn
	}
	return &stop.verdict
}
