package discord

import (
	"log/slog"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/plateful/plateful/bot"
	"github.com/plateful/plateful/bot/bottest"
	"github.com/plateful/plateful/internal/discordfake"
)

// transport is a way for interactions to arrive.
type transport string

const (
	overGateway transport = "gateway"
	overHTTP    transport = "http"
)

func eachTransport(t *testing.T, test func(*testing.T, transport)) {
	t.Parallel()
	for _, over := range []transport{overGateway, overHTTP} {
		t.Run(string(over), func(t *testing.T) {
			t.Parallel()
			test(t, over)
		})
	}
}

// rig is an adapter, and the Discord that it is set up for.
type rig struct {
	*discordfake.Server
	t       testing.TB
	over    transport
	log     *slog.Logger
	outside bot.Adapter
	adapter *adapter
}

func newRig(t testing.TB, over transport) *rig {
	r := &rig{Server: discordfake.New(t), t: t, over: over, log: slog.New(slog.NewTextHandler(t.Output(), &slog.HandlerOptions{Level: slog.LevelWarn}))}
	r.newAdapter()
	return r
}

// newAdapter stands for a new process.
func (r *rig) newAdapter() {
	if r.over == overHTTP {
		r.UseHTTP("")
	}
	var err error
	if r.outside, err = FromEnv(r.Getenv, r.log); err != nil {
		r.t.Fatal(err)
	}
	switch made := r.outside.(type) {
	case *adapter:
		r.adapter = made
	case endpoint:
		r.adapter = made.adapter
		server := httptest.NewServer(http.Handler(made))
		r.t.Cleanup(server.Close)
		r.UseHTTP(server.URL)
	}
	r.adapter.timing.retry = 20 * time.Millisecond
}

func (r *rig) Adapter() bot.Adapter { return r.outside }

func TestContract(t *testing.T) {
	eachTransport(t, func(t *testing.T, over transport) {
		bottest.Contract(t, func(t *testing.T) bottest.Platform { return newRig(t, over) })
	})
}

// A deferred answer takes another path at every step, so the contract is run with nothing else.
func TestContractWhenEveryAnswerIsDeferred(t *testing.T) {
	t.Parallel()
	bottest.Contract(t, func(t *testing.T) bottest.Platform {
		r := newRig(t, overHTTP)
		r.adapter.timing.brief = 0
		return r
	})
}
