package discord

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/bwmarrin/discordgo"
	"github.com/gorilla/websocket"
	"golang.org/x/time/rate"
)

// goodbye is time for a close frame to go out. Close itself then sleeps for a second.
const goodbye = 100 * time.Millisecond

// newIdentifyRation keeps under the 1,000 new sessions in a day at which Discord resets the token.
func newIdentifyRation() *rate.Limiter { return rate.NewLimiter(rate.Every(100*time.Second), 20) }

// superviseGateway keeps a gateway session open until ctx ends or Discord refuses the bot.
//
// A session that was working is resumed. One that fails to open is dropped and never touched
// again, because discordgo deadlocks on its own lock if the gateway's first answer is a
// request to reconnect or a heartbeat's acknowledgement. That costs one parked goroutine.
func (a *adapter) superviseGateway(ctx context.Context) error {
	identifies := newIdentifyRation()
	var session *gatewaySession
	for backoff := a.timing.retry; ; {
		limit, fresh := a.timing.resume, session == nil
		if fresh {
			limit, session = a.timing.identify, a.newGatewaySession()
		}
		link := newLink(ctx, a.timing.silence)
		err := session.open(link, limit)
		if err == nil {
			backoff = a.timing.retry
			a.log.Info("connected to the gateway", "resumed", !fresh)
			a.setUnready(nil)
			a.hold(ctx, session, link)
		}
		link.cut()
		if ctx.Err() != nil {
			return nil
		}
		if refusal := refusalIn(err); refusal != nil {
			return refusal
		}

		pause := backoff
		if session.started.Swap(false) || fresh && link.dialled.Load() {
			pause = max(pause, identifies.Reserve().Delay())
		}
		if err != nil {
			session, backoff = nil, min(2*backoff, longestPause)
			a.log.Warn("cannot connect to the gateway", "error", err, "retry_in", pause.String())
		}
		if !sleep(ctx, pause) {
			return nil
		}
	}
}

var errReconnecting = errors.New("reconnecting to the gateway")

// refusalIn returns an error if err means that connecting again cannot help.
func refusalIn(err error) error {
	closed, isClose := errors.AsType[*websocket.CloseError](err)
	switch {
	case errors.Is(err, errBadToken), isClose && closed.Code == 4004:
		return errBadToken
	case isClose && closed.Code >= 4010 && closed.Code <= 4014: // shards, version and intents
		return fmt.Errorf("the gateway refuses this bot: %w", closed)
	}
	return nil
}

// gatewaySession is a discordgo session, with signals that do not depend on its lock.
type gatewaySession struct {
	*discordgo.Session
	// established gets a value on READY and on RESUMED.
	established chan struct{}
	// started is set on READY. discordgo starts a new session by itself when a resume is refused.
	started atomic.Bool
}

func (a *adapter) newGatewaySession() *gatewaySession {
	s := &gatewaySession{Session: a.api.newSession(), established: make(chan struct{}, 1)}
	// The raw event is whole even when discordgo cannot decode a component in it.
	s.AddHandler(func(_ *discordgo.Session, e *discordgo.Event) {
		switch e.Type {
		case "READY":
			s.started.Store(true)
			fallthrough
		case "RESUMED":
			select {
			case s.established <- struct{}{}:
			default:
			}
		case "INTERACTION_CREATE":
			i := &interaction{received: time.Now()}
			if err := json.Unmarshal(e.RawData, i); err != nil {
				a.log.Warn("cannot read an interaction", "error", err)
				return
			}
			a.accept(func() { a.serve(i, a.callBack(i)) })
		}
	})
	return s
}

// open starts or resumes the session over a new link, within limit.
func (s *gatewaySession) open(l *link, limit time.Duration) error {
	select {
	case <-s.established: // from the last link
	default:
	}
	s.Dialer = &websocket.Dialer{NetDialContext: l.dial, Proxy: http.ProxyFromEnvironment, HandshakeTimeout: limit}
	opened := make(chan error, 1)
	go func() { opened <- s.Open() }()

	timeout := time.After(limit)
	var closed <-chan struct{} // Until Open returns, its error says more.
	for established := s.established; opened != nil || established != nil; {
		select {
		case err := <-opened:
			if err != nil {
				return withoutURL(err)
			}
			opened, closed = nil, l.closed.Done()
		case <-established:
			established = nil
		case <-closed:
			return errors.New("the gateway closed the connection")
		case <-timeout:
			return fmt.Errorf("the gateway started no session in %s", limit)
		case <-l.stopping:
			return context.Canceled
		}
	}
	return nil
}

// hold returns when discordgo has given the link up, or ends the session when ctx ends.
func (a *adapter) hold(ctx context.Context, s *gatewaySession, l *link) {
	select {
	case <-l.failed.Done():
		a.setUnready(errReconnecting)
	case <-ctx.Done():
	}
	select {
	case <-l.closed.Done():
	case <-ctx.Done():
		go s.Close()
		time.Sleep(goodbye)
	}
}
