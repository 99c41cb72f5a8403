package slack

import (
	"context"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/plateful/plateful/bot"
)

func TestAMembersEventsAreHandledInOrder(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		handled := make(chan string, 4)
		in := newInbox()
		in.open(stub{handle: func(e bot.Event) bot.Reply {
			handled <- e.Text
			return bot.Reply{}
		}})
		admit := func(member, text string, delay time.Duration) {
			in.admit(member, func(ctx context.Context, h bot.Handler) {
				time.Sleep(delay)
				h.Handle(ctx, bot.Event{Text: text})
			})
		}
		admit("p1", "in", turnWait/2)
		admit("p1", "out", 0)
		admit("p2", "hangs", 3*turnWait)
		admit("p2", "does not wait for ever", 0)
		in.close()
		got := []string{<-handled, <-handled, <-handled, <-handled}
		if want := []string{"in", "out", "does not wait for ever", "hangs"}; !slices.Equal(got, want) || len(in.latest) > 0 {
			t.Errorf("handled %q with %d members remembered, want %q and none", got, len(in.latest), want)
		}
	})
}

func TestTheInboxIsBoundedInSizeAndInTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		in := newInbox()
		in.open(stub{})
		admitted := 0
		for range maxInFlight + 1 {
			if in.admit("p1", func(ctx context.Context, _ bot.Handler) { <-ctx.Done() }) {
				admitted++
			}
		}
		start := time.Now()
		in.close()
		if admitted != maxInFlight || time.Since(start) != replyGrace {
			t.Errorf("admitted %d and took %s to close", admitted, time.Since(start))
		}
	})
}
