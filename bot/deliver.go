package bot

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/plateful/plateful/internal/metrics"
	"github.com/plateful/plateful/internal/store"
)

const (
	// deliveryWorkers is how many channels of a platform are posted to at once.
	deliveryWorkers = 8
	// deliveryTimeout ends one call to a platform.
	deliveryTimeout = 20 * time.Second
	// deliveryPatience is how long a message that keeps failing is tried.
	deliveryPatience = 24 * time.Hour
)

// deliveryJob has an underscore, which no plugin's job can have.
func deliveryJob(platform string) string { return "deliver_" + platform }

// courier empties the outbox into one platform.
type courier struct{ adapter Adapter }

// deliver tries each of a channel's waiting messages, urgent ones first.
func (c courier) deliver(ctx context.Context, s *Scope, channel string) error {
	var waiting []post
	err := s.View(ctx, func(tx *Tx) (err error) {
		waiting, err = store.All(tx.Query(`
			SELECT key, channel, member, live, urgent, queued_at, message, digest, message_id, copy FROM posts
			WHERE workspace = $1 AND channel = $2 AND message IS NOT NULL ORDER BY urgent DESC, position`,
			s.workspace, channel),
			func(p *post) []any {
				return []any{&p.key, &p.channel, &p.member, &p.live, &p.urgent, store.Time(&p.queuedAt),
					store.JSON(&p.message), &p.digest, &p.messageID, &p.copy}
			})
		return err
	})
	if err != nil {
		return err
	}
	// A message that fails holds up no other, in case the fault is its own.
	var failures []error
	for _, p := range waiting {
		outcome := c.send(ctx, s.workspace, &p)
		busy, isBusy := errors.AsType[BusyError](outcome)
		if outcome != nil && !isBusy {
			metrics.DeliveryFailed(s.workspace.Platform)
		}
		if denied, ok := errors.AsType[DeniedError](outcome); ok {
			s.bot.log.Warn("a message was refused", "workspace", s.workspace.String(), "channel", channel, "fix", denied.Fix)
		} else if outcome != nil && !isBusy {
			failures = append(failures, outcome)
		}
		err := s.Update(ctx, func(tx *Tx) error {
			if isBusy {
				return tx.setTimer(deliveryJob(s.workspace.Platform), channel, tx.now.Add(max(busy.RetryAfter, time.Millisecond)))
			}
			return p.record(tx, outcome)
		})
		if err != nil || isBusy {
			return errors.Join(append(failures, err)...)
		}
	}
	return errors.Join(failures...)
}

// send edits or posts p, and notes in it where the message now is.
func (c courier) send(ctx context.Context, workspace Workspace, p *post) error {
	ctx, cancel := context.WithTimeout(ctx, deliveryTimeout)
	defer cancel()
	d := Delivery{Channel: Channel{workspace, p.channel}, Member: p.member, Urgent: p.urgent, Message: p.message}
	if p.messageID != "" {
		if err := c.adapter.Edit(ctx, p.messageID, d); !errors.Is(err, ErrGone) {
			return err
		}
		p.messageID = ""
		p.copy++
	}
	d.Key = digest(fmt.Sprint(workspace, " ", p.key, " ", p.copy))
	id, err := c.adapter.Post(ctx, d)
	p.messageID = id
	return err
}

// record stores the outcome of an attempt. A state that was queued during the attempt stays waiting.
func (p post) record(tx *Tx, outcome error) error {
	denied, isDenied := errors.AsType[DeniedError](outcome)
	done := outcome == nil || isDenied || tx.now.Sub(p.queuedAt) > deliveryPatience
	if done && !p.live {
		return tx.Drop(p.key)
	}
	if isDenied {
		denied.Fix = cmp.Or(denied.Fix, "Let me post in this channel.")
	}
	_, err := tx.Exec(`
		UPDATE posts SET message_id = $3, copy = $4, delayed = $5, refusal = $6,
			message = CASE WHEN $7 AND digest = $8 THEN NULL ELSE message END
		WHERE workspace = $1 AND key = $2`,
		tx.workspace, p.key, string(p.messageID), p.copy, outcome != nil, denied.Fix, done, p.digest)
	return err
}
