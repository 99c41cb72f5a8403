package discord

import (
	"context"
	"net"
	"sync/atomic"
	"time"
)

// link is one connection to the gateway, which can be watched and cut from outside discordgo.
type link struct {
	silence  time.Duration
	stopping <-chan struct{}
	dialled  atomic.Bool
	// failed ends with the first read that fails, and closed when either side's code closes the link.
	failed, closed context.Context
	fail, cut      context.CancelFunc
}

func newLink(ctx context.Context, silence time.Duration) *link {
	l := &link{silence: silence, stopping: ctx.Done()}
	l.closed, l.cut = context.WithCancel(context.Background())
	l.failed, l.fail = context.WithCancel(l.closed)
	return l
}

func (l *link) dial(ctx context.Context, network, address string) (net.Conn, error) {
	conn, err := new(net.Dialer).DialContext(ctx, network, address)
	if err != nil {
		return nil, err
	}
	l.dialled.Store(true)
	context.AfterFunc(l.closed, func() { conn.Close() })
	return linkConn{conn, l}, nil
}

type linkConn struct {
	net.Conn
	link *link
}

// Read fails on a connection that has gone silent, which discordgo would wait on for minutes.
func (c linkConn) Read(p []byte) (n int, err error) {
	if err = c.SetReadDeadline(time.Now().Add(c.link.silence)); err == nil {
		n, err = c.Conn.Read(p)
	}
	if err != nil {
		c.link.fail()
	}
	return n, err
}

func (c linkConn) Close() error {
	c.link.cut()
	return nil
}
