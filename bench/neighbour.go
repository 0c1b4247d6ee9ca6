package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/sharetree/sharetree/bench/workload"
)

const (
	neighbourSearches = 32
	// Every name in the random tree has a hyphen, and no index serves this order or the count.
	heavyTerm   = "-"
	heavySearch = `query($text: String!) { search(text: $text, orderBy: {size: DESC}) { totalCount } }`
	// bystanderPause is between the bystander's pages, so that they fall on all moments of the searches alike.
	bystanderPause = 10 * time.Millisecond
)

// neighbour measures a bystander's time for a page while the owner of the tree keeps heavy searches running.
func (r *run) neighbour(ctx context.Context, _ twins, _ *workload.Workload) {
	on := r.startTwins(ctx, "neighbour", workload.Generate(max(r.size*32/100, 1000)))
	defer on.stop()
	alone := on.trials(func(s *sharetree) trial { return s.bystander(r.duration) })
	beside := on.trials(func(s *sharetree) trial { return s.besideSearches(s.bystander(r.duration)) })
	work := fmt.Sprintf("A bystander's page beside one user's %d heavy searches", neighbourSearches)
	s := r.measure(work, append(beside, alone...)...)
	r.add(row{work: work, unit: "ms", sqlite: s[0], postgres: s[1], otherName: "alone", other: s[2], atMost: 3})
}

// bystander returns a trial that asks for one page after another, and gives their mean time in milliseconds.
func (s *sharetree) bystander(duration time.Duration) trial {
	page := ordinaryPage(s)[0]
	return func() (float64, error) {
		c, err := dial(s.address)
		if err != nil {
			return 0, err
		}
		defer c.Close() //nolint:errcheck // Nothing is left to send.
		var waited time.Duration
		pages := 0
		for start := time.Now(); time.Since(start) < duration; pages++ {
			asked := time.Now()
			answer, err := c.ask(page.request)
			waited += time.Since(asked)
			if err == nil {
				err = page.check(answer)
			}
			if err != nil {
				return 0, err
			}
			time.Sleep(bystanderPause)
		}
		return waited.Seconds() * 1000 / float64(pages), nil
	}
}

// besideSearches runs a trial once the searches are under way. Every search must be answered, and rightly.
func (s *sharetree) besideSearches(try trial) trial {
	matches := 0
	for _, resource := range s.w.Resources {
		if strings.Contains(resource.Name, heavyTerm) {
			matches++
		}
	}
	search := call{
		graphQL(workload.Owner, heavySearch, variables{"text": heavyTerm}),
		exactly(fmt.Sprintf(`{"data":{"search":{"totalCount":%d}}}`, matches)),
	}
	return func() (float64, error) {
		var (
			searches errgroup.Group
			stop     atomic.Bool
		)
		underWay, announce := context.WithCancel(context.Background())
		defer announce()
		for range neighbourSearches {
			searches.Go(func() error {
				defer announce()
				c, err := dial(s.address)
				if err != nil {
					return err
				}
				defer c.Close() //nolint:errcheck // Nothing is left to send.
				for err == nil && !stop.Load() {
					var answer []byte
					if answer, err = c.ask(search.request); err == nil {
						err = search.check(answer)
					}
					announce()
				}
				return err
			})
		}
		<-underWay.Done()
		result, err := try()
		stop.Store(true)
		return result, errors.Join(err, searches.Wait())
	}
}
