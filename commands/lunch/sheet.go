package lunch

import (
	"cmp"
	"context"
	"strings"

	"github.com/plateful/plateful/bot"
	"github.com/plateful/plateful/internal/plan"
)

func sheet(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	_, pressed := cutValue(r.Value)
	wanted := choice(cmp.Or(r.Args["order"], pressed))
	return current.manage(ctx, r, r.Update, "see the order sheet", func(tx *bot.Tx, found *round) (none bot.Reply, err error) {
		result, err := found.result(tx)
		if err != nil {
			return none, err
		}
		if wanted != "" && wanted != found.chosen {
			if _, name := result.order(wanted); name != wanted {
				return none, bot.Refuse("This lunch has no %s: that is offered when the smallest order misses a budget. To order by price, start a lunch with goal cost.", wanted)
			}
			found.chosen = wanted
			if err := cmp.Or(found.save(tx), found.showResult(tx, result)); err != nil {
				return none, err
			}
		}
		t, err := found.table(tx)
		return bot.Reply{Message: found.sheet(result, t), Replace: pressed != ""}, err
	})
}

// sheet is for the organiser: names and dishes, never reasons.
func (r *round) sheet(result outcome, t table) bot.Message {
	names := plan.Names(t.eaters)
	order, name := result.order(r.chosen)
	laidOut := order.Sheet(names)

	send := bot.Block{Heading: bot.Bold("Send to the restaurant"), Verbatim: true}
	for line := range strings.Lines(laidOut.Text()) {
		send.Lines = append(send.Lines, bot.Plain(strings.TrimSuffix(line, "\n")))
	}
	serve := bot.Block{Heading: bot.Bold("Plates to label"), Note: bot.Plain(order.Advice())}
	for _, label := range laidOut.Labels {
		serve.Lines = append(serve.Lines, bot.Plain(label.String()))
	}
	if serve.Lines == nil {
		serve.Heading = bot.Bold("No plate needs a label")
	}
	m := bot.Message{Title: r.title(bot.Plain(name.String()), bot.Plain(result.Plan.Facts(order))), Blocks: []bot.Block{send, serve}}

	if len(result.Plan.Unfed) > 0 {
		left := bot.Block{Heading: bot.Bold("No plate")}
		for _, id := range result.Plan.Unfed {
			left.Lines = append(left.Lines, bot.Plain(cmp.Or(names[id], "Someone")))
		}
		m.Blocks = append(m.Blocks, left)
	}
	changed := bot.Block{Heading: bot.Bold("⚠ Their plate no longer suits them"), Note: bot.Join(bot.Plain("To plan again: "), bot.Code("/lunch reopen"))}
	for _, eater := range t.eaters {
		if served, fed := order.Plate(eater.ID); fed && !fits(served, eater.Accepts) {
			changed.Lines = append(changed.Lines, bot.Plain(eater.Name))
		}
	}
	if changed.Lines != nil {
		m.Blocks = append(m.Blocks, changed)
	}
	for _, other := range []choice{optimistic, safe, cheapest, cheapestSafe} {
		if alternative, offered := result.order(other); offered == other && len(plan.Diff(order, alternative)) > 0 {
			m.Buttons = append(m.Buttons, bot.Button{Label: "Go with the " + other.String(), Action: sheetAction, Value: r.value(string(other))})
		}
	}
	return m
}
