package lunch

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/plateful/plateful/bot"
	"github.com/plateful/plateful/internal/metrics"
	"github.com/plateful/plateful/internal/plan"
)

const (
	// solveTime keeps a summary within 2 s of its cutoff, even behind a preview that has just begun.
	solveTime = 900 * time.Millisecond
	// lateAfter is how long after its cutoff a round must be picked up for its summary to say so.
	lateAfter = 5 * time.Second
)

// reading is a round and its eaters at one moment.
type reading struct {
	at      time.Time
	round   *round
	table   table
	earlier outcome
}

// settle is the round's job: it shows a preview before the cutoff, closes the
// round after it, and revises a result. It is safe to repeat, since it decides by
// the stored rows, and commits the result with the messages that announce it.
func settle(ctx context.Context, s *bot.Scope, id string) error {
	var read reading
	err := s.View(ctx, func(tx *bot.Tx) (err error) {
		read.at = tx.Now()
		if read.round, err = roundByID(tx, id); read.round == nil {
			return err
		}
		if read.earlier, err = read.round.outcome(tx); err != nil {
			return err
		}
		read.table, err = read.round.table(tx)
		return err
	})
	if r := read.round; err != nil || r == nil || r.state == cancelled || r.state == closed && read.earlier.Version == r.version {
		return err
	}
	latest, err := read.solve(ctx)
	if err != nil {
		return err
	}

	closing := false
	err = s.Update(ctx, func(tx *bot.Tx) error {
		r, err := roundByID(tx, id)
		if r == nil || r.state == cancelled {
			return err
		}
		// A change since the reading has queued another run. A preview that is a
		// moment old is still worth showing, but only the newest orders are stored.
		switch fresh := r.version == read.round.version; {
		case r.state == open && read.at.Before(r.cutoff):
			return read.preview(tx, r, latest, fresh)
		case fresh:
			closing = r.state == open
			return read.conclude(tx, r, latest)
		}
		return nil
	})
	if err == nil && closing {
		metrics.Closed(s.Now().Sub(read.round.cutoff))
	}
	return err
}

func (read reading) solve(ctx context.Context) (outcome, error) {
	r, latest := read.round, read.earlier
	if proven := latest.Plan.Optimistic.Proven && latest.Plan.Safe.Proven; proven && latest.Version == r.version {
		return latest, nil
	}
	if r.state == closed && latest.unaffectedBy(r.terms.SoldOut) {
		latest.Version, latest.SoldOut = r.version, r.terms.SoldOut
		return latest, nil
	}
	request := read.table.request(r.terms)
	if latest.Plan.Fed() > 0 {
		request.Previous = &read.earlier.Plan
	}
	ctx, cancel := context.WithTimeout(ctx, solveTime)
	defer cancel()
	began := time.Now()
	made, err := plan.Make(ctx, request)
	metrics.Solved(time.Since(began))
	latest.Plan, latest.Version, latest.SoldOut = made, r.version, r.terms.SoldOut
	return latest, err
}

func (read reading) preview(tx *bot.Tx, r *round, latest outcome, fresh bool) error {
	if fresh {
		if err := read.record(tx, r, latest); err != nil {
			return err
		}
	}
	if err := r.show(tx, r.liveMessage(tx.Now(), read.table, latest), false); err != nil {
		return err
	}
	return tx.Schedule(roundJob, r.id, r.nextTick(tx.Now()))
}

// conclude stores a result and announces it: the first, or a revision.
func (read reading) conclude(tx *bot.Tx, r *round, latest outcome) error {
	closing := r.state == open
	if closing {
		latest.Late = read.at.Sub(r.cutoff) > lateAfter
	}
	r.state = closed
	r.revision++
	if err := cmp.Or(r.save(tx), r.withdrawReminder(tx)); err != nil {
		return err
	}
	if err := r.showResult(tx, latest); err != nil {
		return err
	}
	// A round that nobody joined closes quietly.
	if closing && latest.heads() > 0 {
		if err := tx.Send(r.channel, r.closingNotice(latest)); err != nil {
			return err
		}
	}
	return read.record(tx, r, latest)
}

// record stores new orders, and tells those whom a sold-out dish affects.
func (read reading) record(tx *bot.Tx, r *round, latest outcome) error {
	if err := r.saveOutcome(tx, latest); err != nil || slices.Equal(read.earlier.SoldOut, latest.SoldOut) {
		return err
	}
	return read.announceSoldOut(tx, r, latest)
}

func (r *round) show(tx *bot.Tx, m bot.Message, urgent bool) error {
	return tx.Show(bot.Live{Key: r.messageKey(), Channel: r.channel, Message: m, Urgent: urgent})
}

// showResult brings the summary up to date, and the bill if it has been split.
func (r *round) showResult(tx *bot.Tx, o outcome) error {
	if err := r.show(tx, r.summary(tx.Now(), o), true); err != nil {
		return err
	}
	return r.showBill(tx, o)
}
