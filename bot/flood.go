package bot

import (
	"maps"
	"sync"
	"time"

	"golang.org/x/time/rate"
)

// One member may send a burst of floodBurst events, and then floodRate a second.
const (
	floodBurst = 60
	floodRate  = 2
)

// floodGate limits each member apart from the others. A nil gate limits nobody.
type floodGate struct {
	now func() time.Time

	mu      sync.Mutex
	members map[sender]*rate.Limiter
	sweptAt time.Time
}

type sender struct {
	workspace Workspace
	member    string
}

func newFloodGate(now func() time.Time) *floodGate {
	return &floodGate{now: now, members: map[sender]*rate.Limiter{}}
}

func (g *floodGate) allow(workspace Workspace, member string) bool {
	if g == nil {
		return true
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	now := g.now()
	if now.Sub(g.sweptAt) > time.Minute {
		g.sweptAt = now
		maps.DeleteFunc(g.members, func(_ sender, l *rate.Limiter) bool { return l.TokensAt(now) >= floodBurst })
	}
	who := sender{workspace, member}
	if g.members[who] == nil {
		g.members[who] = rate.NewLimiter(floodRate, floodBurst)
	}
	return g.members[who].AllowN(now, 1)
}
