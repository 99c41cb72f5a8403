package lunch

import (
	"cmp"
	"context"
	"slices"

	"github.com/plateful/plateful/bot"
	"github.com/plateful/plateful/internal/plan"
)

// share returns a member's part and what they owe.
func (r *round) share(tx *bot.Tx, result outcome, member bot.Member) (own party, share plan.Share, err error) {
	notSplit := bot.Refuse("The bill is not split yet. That is up to %s.", r.managers())
	if r.charges == nil {
		return own, share, notSplit
	}
	order, _ := result.order(r.chosen)
	split, err := order.Bill(*r.charges)
	if err != nil {
		return own, share, notSplit
	}
	i := slices.IndexFunc(split.Shares, func(s plan.Share) bool { return s.Payer == member.ID })
	if i < 0 {
		return own, share, bot.Refuse("You owe nothing for this lunch.")
	}
	own, err = r.party(tx, member)
	return own, split.Shares[i], err
}

func (r *round) shareReply(own party, share plan.Share) bot.Reply {
	reply := bot.Say(bot.Plainf("Your share of lunch from %s: %s", r.menu.Name, own.owing(share)))
	if own.hasPaid(share) {
		return reply.With(bot.Button{Label: "Not paid yet", Action: paidAction, Value: r.value("no")})
	}
	return reply.With(r.button("I've paid", paidAction))
}

func paid(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	_, pressed := cutValue(r.Value)
	return lastClosed.run(ctx, r, r.Update, func(tx *bot.Tx, found *round) (none bot.Reply, err error) {
		result, err := found.result(tx)
		if err != nil {
			return none, err
		}
		own, share, err := found.share(tx, result, r.Member)
		if err != nil {
			return none, err
		}
		if own.paid = &share.Amount; cmp.Or(r.Args["paid"], pressed) == "no" {
			own.paid = nil
		}
		if err := found.saveParty(tx, own); err != nil {
			return none, err
		}
		return found.shareReply(own, share), found.showBill(tx, result)
	})
}
