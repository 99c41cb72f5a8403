package lunch

import (
	"context"

	"github.com/plateful/plateful/bot"
)

// expiryBatch is the most rounds that one transaction deletes.
const expiryBatch = 100

// expire deletes a workspace's old rounds. It runs daily while there are any
// rounds, so a changed retention reaches those already stored.
func (p *plugin) expire(ctx context.Context, s *bot.Scope, _ string) error {
	return s.Update(ctx, func(tx *bot.Tx) error {
		old, err := queryRounds(tx, `state <> 'open' AND cutoff < $2 LIMIT $3`, tx.Now().Add(-p.retention).UnixMilli(), expiryBatch)
		if err != nil {
			return err
		}
		for _, r := range old {
			if err := r.delete(tx); err != nil {
				return err
			}
		}
		if len(old) == expiryBatch {
			return tx.Schedule(expireJob, "", tx.Now())
		}
		if left, err := firstRound(tx, `TRUE`); left == nil {
			return err
		}
		return tx.Schedule(expireJob, "", tx.Now().Add(day))
	})
}

// forget erases a member from every round. Open ones are worked out again
// without them; past orders and bills keep their amounts, under no name.
func forget(tx *bot.Tx, member string) error {
	rounds, err := queryRounds(tx, `(organiser = $2 OR id IN (SELECT round FROM answers WHERE workspace = $1 AND member = $2))`, member)
	if err != nil {
		return err
	}
	for _, r := range rounds {
		if err := r.forget(tx, member); err != nil {
			return err
		}
	}
	_, err = tx.Exec(`DELETE FROM answers WHERE workspace = $1 AND member = $2`, tx.Workspace(), member)
	return err
}

func (r *round) forget(tx *bot.Tx, member string) error {
	latest, err := r.outcome(tx)
	if err != nil {
		return err
	}
	if latest.Plan.Anonymise(member) != "" {
		if err := r.saveOutcome(tx, latest); err != nil {
			return err
		}
	}
	if r.organiser.ID == member {
		r.organiser = bot.Member{}
	}
	// Orders that are being worked out just now still hold the member; a new version discards them.
	if r.state == open || r.state == closed && latest.Version != r.version {
		return r.changed(tx)
	}
	return r.save(tx)
}
