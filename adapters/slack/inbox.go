package slack

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/plateful/plateful/bot"
)

const (
	// maxInFlight is the most events that are worked on at once. Slack tells any more that they failed.
	maxInFlight = 2000
	// turnWait is the longest that an event waits for the same member's previous one.
	turnWait = time.Second
	// replyGrace is how long replies may go on once the bot is told to stop.
	replyGrace = 15 * time.Second
)

// inbox admits events while the adapter runs, and sees the admitted ones through.
type inbox struct {
	opened  chan struct{}
	working sync.WaitGroup
	// ctx outlives the adapter's own by replyGrace.
	ctx    context.Context
	cancel context.CancelFunc

	mu       sync.Mutex
	handler  bot.Handler // nil unless open
	inFlight int
	// latest holds, for each member, a channel that is closed once their newest event is handled.
	latest map[string]chan struct{}
}

func newInbox() *inbox {
	ctx, cancel := context.WithCancel(context.Background())
	return &inbox{opened: make(chan struct{}), ctx: ctx, cancel: cancel, latest: map[string]chan struct{}{}}
}

func (in *inbox) open(h bot.Handler) {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.handler = h
	close(in.opened)
}

// close admits no more events, and returns when the admitted ones are done.
func (in *inbox) close() {
	in.mu.Lock()
	in.handler = nil
	in.mu.Unlock()
	giveUp := time.AfterFunc(replyGrace, in.cancel)
	defer giveUp.Stop()
	in.working.Wait()
	in.cancel()
}

func (in *inbox) ready() error {
	in.mu.Lock()
	defer in.mu.Unlock()
	if in.handler == nil {
		return errors.New("not taking Slack's events")
	}
	return nil
}

// admit starts work, or reports that it cannot. The handler that work is given takes a
// member's events in the order of their admission, so that "in" then "out" ends as out.
func (in *inbox) admit(member string, work func(context.Context, bot.Handler)) bool {
	in.mu.Lock()
	defer in.mu.Unlock()
	if in.handler == nil || in.inFlight == maxInFlight {
		return false
	}
	in.inFlight++
	handled := make(chan struct{})
	t := turn{Handler: in.handler, previous: in.latest[member], end: sync.OnceFunc(func() { close(handled) })}
	in.latest[member] = handled
	in.working.Go(func() {
		work(in.ctx, t)
		t.end()
		in.mu.Lock()
		defer in.mu.Unlock()
		in.inFlight--
		if in.latest[member] == handled {
			delete(in.latest, member)
		}
	})
	return true
}

// turn is a handler that waits for the member's previous event.
type turn struct {
	bot.Handler
	previous <-chan struct{}
	end      func()
}

func (t turn) Handle(ctx context.Context, e bot.Event) bot.Reply {
	defer t.end()
	if t.previous != nil {
		select {
		case <-t.previous:
		case <-time.After(turnWait):
		}
	}
	return t.Handler.Handle(ctx, e)
}
