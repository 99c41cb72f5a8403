package lunch

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"slices"

	"github.com/plateful/plateful/bot"
	"github.com/plateful/plateful/internal/food"
	"github.com/plateful/plateful/internal/match"
	"github.com/plateful/plateful/internal/pantry"
	"github.com/plateful/plateful/internal/picker"
	"github.com/plateful/plateful/internal/plan"
)

func guest(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	switch who := r.Args["who"]; {
	case r.Args["remove"] != "" && who != "":
		return bot.Reply{}, bot.Refuse("Add and remove guests in separate commands.")
	case r.Args["remove"] != "":
		return removeGuests(ctx, r)
	case who == "":
		return current.openForm(ctx, r, guestForm)
	default:
		return addGuests(ctx, r, who, "", r.Args["dishes"])
	}
}

func openGuest(ctx context.Context, r *bot.Request) (bot.Form, error) {
	_, err := current.run(ctx, r, r.View, func(tx *bot.Tx, found *round) (bot.Reply, error) { return bot.Reply{}, found.late(tx) })
	return bot.Form{Title: "Add a guest", Submit: "Add", Fields: []bot.Field{
		{Name: "who", Kind: bot.LineField, Label: "Name, or how many", Hint: `A name, or numbers such as "5 guests, 2 vegetarian".`, Required: true},
		{Name: "diet", Kind: bot.LineField, Label: "Diet", Hint: `Such as "vegan, no peanuts". Only you can see it.`},
	}}, err
}

func submitGuest(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	return addGuests(ctx, r, r.Answers["who"].Text, r.Answers["diet"].Text, "")
}

// addGuests adds or replaces a named guest, or replaces the host's unnamed ones.
// So saying the same thing twice changes nothing.
func addGuests(ctx context.Context, r *bot.Request, who, diet, dishes string) (bot.Reply, error) {
	typed, err := plan.ParseGuests(who)
	shared, dietErr := food.ParseDiet(diet)
	if err := cmp.Or(err, dietErr); err != nil {
		return bot.Reply{}, bot.Refuse("%v", err)
	}
	return editGuests(ctx, r, func(menu food.Menu, before []guests) ([]guests, error) {
		after := slices.DeleteFunc(slices.Clone(before), func(old guests) bool {
			return slices.ContainsFunc(typed, func(g plan.Guests) bool { return match.Fold(g.Name) == match.Fold(old.Name) })
		})
		for _, g := range typed {
			p := picker.Picker{Menu: menu, Taste: pantry.Taste{Diet: g.Diet.With(shared)}}
			if err := p.Type(map[string]string{"dishes": dishes}); err != nil {
				return nil, err
			}
			added := guests{ID: rand.Text()[:12], Name: g.Name, Count: g.Count, Diet: p.Taste.Diet, Picks: p.Taste.Picks}
			// Guests who are there already keep their ID, and with it their plates.
			if i := slices.IndexFunc(before, added.same); i >= 0 && !slices.ContainsFunc(after, added.same) {
				added.ID = before[i].ID
			}
			after = append(after, added)
		}
		return after, nil
	})
}

func (g guests) same(other guests) bool {
	return match.Fold(g.Name) == match.Fold(other.Name) && g.Diet == other.Diet
}

func removeGuests(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	name := match.Fold(cmp.Or(r.Args["remove"], "all"))
	return editGuests(ctx, r, func(_ food.Menu, before []guests) ([]guests, error) {
		if name == "all" {
			return nil, nil
		}
		after := slices.DeleteFunc(slices.Clone(before), func(g guests) bool { return match.Fold(g.Name) == name })
		if len(after) == len(before) {
			return nil, bot.Refuse("You have no guest called %s. Unnamed guests change with a new number, or go with /lunch guest remove all.", food.Quote(r.Args["remove"]))
		}
		return after, nil
	})
}

func editGuests(ctx context.Context, r *bot.Request, edit func(food.Menu, []guests) ([]guests, error)) (bot.Reply, error) {
	return answer(ctx, r, func(tx *bot.Tx, found *round) (none bot.Reply, err error) {
		menu, err := pantry.Dishes(tx, found.menu.Version)
		if err != nil {
			return none, err
		}
		parties, err := found.parties(tx)
		if err != nil {
			return none, err
		}
		host, others := party{member: r.Member}, 0
		for _, p := range parties {
			if p.member.ID == r.Member.ID {
				host = p
			} else {
				others += p.guestCount()
			}
		}
		if host.guests, err = edit(menu, host.guests); err != nil {
			return none, err
		}
		if others+host.guestCount() > maxGuests {
			return none, bot.Refuse("A lunch takes at most %d guests, and the others are bringing %d.", maxGuests, others)
		}
		if err := found.saveParty(tx, host); err != nil {
			return none, err
		}
		return found.describeGuests(menu, host), found.changed(tx)
	})
}

// describeGuests is for the host alone, who gave the diets.
func (r *round) describeGuests(menu food.Menu, host party) bot.Reply {
	if len(host.guests) == 0 {
		return bot.Say(bot.Plain("You have no guests."))
	}
	block := bot.Block{Heading: bot.Plainf("You are bringing %s:", plan.Count(host.guestCount(), "guest", "guests"))}
	for _, g := range host.guests {
		block.Lines = append(block.Lines, bot.Plainf("%s: %s", g.label(), g.Diet))
		if p := g.picker(menu); r.feeds(p) {
			block.Lines = append(block.Lines, p.Warnings(p.Accepted())...)
		} else {
			block.Lines = append(block.Lines, bot.Join(
				bot.Plain("⚠ No meal is known to fit that. To name ones that do, add the guest again and end with "), bot.Code("dishes DISH, DISH")))
		}
	}
	reply := bot.Reply{Message: bot.Message{Blocks: []bot.Block{block}}}
	if !host.in() {
		reply.Message.Blocks[0].Note = bot.Plain("You are not in yourself.")
		reply = reply.With(r.button("I'm in", joinAction))
	}
	return reply.With(r.button("Remove my guests", noGuestsAction))
}

func (g guests) label() string { return cmp.Or(g.Name, fmt.Sprintf("%d unnamed", g.Count)) }

func (g guests) picker(menu food.Menu) picker.Picker {
	return picker.Picker{Menu: menu, Taste: pantry.Taste{Diet: g.Diet, Picks: g.Picks}}
}
