package lunch

import (
	"context"
	"slices"

	"github.com/plateful/plateful/bot"
	"github.com/plateful/plateful/internal/plan"
)

func status(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	return current.run(ctx, r, r.View, func(tx *bot.Tx, found *round) (bot.Reply, error) {
		m, err := found.status(tx, r.Member)
		return bot.Reply{Message: m}, err
	})
}

// status is the round as its channel shows it, with the orders so far and the member's own part.
func (r *round) status(tx *bot.Tx, member bot.Member) (bot.Message, error) {
	if r.state == cancelled {
		return bot.Message{Title: r.title(bot.Plain("cancelled"))}, nil
	}
	latest, err := r.outcome(tx)
	if err != nil || r.state == closed {
		return r.summary(tx.Now(), latest), err
	}
	own, err := r.party(tx, member)
	standing := "You have not answered."
	if own.in() {
		standing = "You're in."
	} else if own.joined != nil {
		standing = "You're out."
	}
	if slices.Contains(latest.Plan.Unfed, member.ID) {
		standing += " ⚠ There is nothing for you yet: pick dishes."
	}
	if count := own.guestCount(); count > 0 {
		standing += " You are bringing " + plan.Count(count, "guest", "guests") + "."
	}
	m := r.liveMessage(tx.Now(), table{}, latest)
	m.Blocks[0].Lines = append(m.Blocks[0].Lines, bot.Plain(standing))
	m.Blocks = append(m.Blocks, latest.orderBlocks(r.chosen)...)
	m.Buttons = slices.DeleteFunc(m.Buttons, func(b bot.Button) bool {
		return b.Action == closeAction && r.organiser.ID != member.ID ||
			b.Action == joinAction && own.in() ||
			b.Action == leaveAction && own.joined != nil && !own.in()
	})
	return m, err
}

// homeRounds is the most rounds that a member's overview shows.
const homeRounds = 10

// home shows the open rounds that a member has a part in, and their plates of the last day.
// Other rounds stay out, since they may be in channels that the member cannot see.
func home(ctx context.Context, r *bot.Request) (messages []bot.Message, err error) {
	err = r.View(ctx, func(tx *bot.Tx) error {
		rounds, err := queryRounds(tx, `state <> 'cancelled' AND cutoff > $3
			AND (organiser = $2 OR id IN (SELECT round FROM answers WHERE workspace = $1 AND member = $2))
			ORDER BY `+string(current), r.Member.ID, tx.Now().Add(-day).UnixMilli())
		if err != nil {
			return err
		}
		for _, found := range rounds[:min(len(rounds), homeRounds)] {
			view := found.status
			if found.state == closed {
				view = found.plateMessage
			}
			m, err := view(tx, r.Member)
			if err != nil {
				return err
			}
			if found.state == open {
				m.Blocks = m.Blocks[:1]
			}
			messages = append(messages, m)
		}
		if more := len(rounds) - homeRounds; more > 0 {
			messages = append(messages, bot.Lines(bot.Plainf("… and %d more.", more)))
		}
		if len(rounds) == 0 {
			messages = append(messages, bot.Lines(bot.Join(bot.Plain("You are in no lunch. Start one in a channel with "), bot.Code("/lunch start"), bot.Plain("."))))
		}
		return nil
	})
	return messages, err
}
