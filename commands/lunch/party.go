package lunch

import (
	"fmt"

	"github.com/plateful/plateful/bot"
	"github.com/plateful/plateful/internal/food"
	"github.com/plateful/plateful/internal/pantry"
	"github.com/plateful/plateful/internal/plan"
	"github.com/plateful/plateful/internal/store"
)

// party is one member's part in a round: their answer, their guests and their payment.
type party struct {
	member bot.Member
	// joined is nil until the member has answered for themselves.
	joined *bool
	guests []guests
	paid   *food.Money
}

// guests is a number of guests with one diet. Only a single guest has a name. It is stored as JSON.
type guests struct {
	// ID is random, so that a stored result leads to nobody once the party is erased.
	ID    string     `json:"id"`
	Name  string     `json:"name,omitempty"`
	Count int        `json:"count"`
	Diet  food.Diet  `json:"diet"`
	Picks food.Picks `json:"picks,omitzero"`
}

func (g guests) eater(i int) string { return fmt.Sprintf("guest-%s-%d", g.ID, i+1) }

func (p party) in() bool { return p.joined != nil && *p.joined }

func (p party) guestCount() int {
	count := 0
	for _, g := range p.guests {
		count += g.Count
	}
	return count
}

// guestNames names each guest, by eater ID. Unnamed ones are numbered, never described.
func (p party) guestNames() map[string]string {
	names, unnamed := map[string]string{}, 0
	for _, g := range p.guests {
		for i := range g.Count {
			if names[g.eater(i)] = fmt.Sprintf("%s (%s's guest)", g.Name, p.member.Name); g.Name == "" {
				unnamed++
				names[g.eater(i)] = fmt.Sprintf("%s's guest %d", p.member.Name, unnamed)
			}
		}
	}
	return names
}

func (p *party) columns() []any {
	return []any{&p.member.ID, &p.member.Name, &p.joined, store.JSON(&p.guests), store.JSON(&p.paid)}
}

const selectParties = `SELECT member, name, joined, guests, paid FROM answers WHERE workspace = $1 AND round = $2`

func (r *round) parties(tx *bot.Tx) ([]party, error) {
	return store.All(tx.Query(selectParties+` ORDER BY member`, tx.Workspace(), r.id), (*party).columns)
}

// party returns a member's part, which is empty if they have had none.
func (r *round) party(tx *bot.Tx, member bot.Member) (party, error) {
	p := party{member: member}
	_, err := tx.Query(selectParties+` AND member = $3`, tx.Workspace(), r.id, member.ID).One(p.columns()...)
	return p, err
}

func (r *round) saveParty(tx *bot.Tx, p party) error {
	_, err := tx.Exec(`
		INSERT INTO answers (workspace, round, member, name, joined, guests, paid) VALUES ($1, $2, $3, $4, $5, $6, $7)
		ON CONFLICT (workspace, round, member) DO UPDATE SET joined = excluded.joined, guests = excluded.guests, paid = excluded.paid`,
		tx.Workspace(), r.id, p.member.ID, p.member.Name, p.joined, store.JSON(&p.guests), store.JSON(&p.paid))
	return err
}

// setJoined stores a member's answer, and returns their part as it was before.
// Repeating an answer changes nothing.
func (r *round) setJoined(tx *bot.Tx, member bot.Member, joined bool) (before party, err error) {
	if before, err = r.party(tx, member); err != nil || before.joined != nil && *before.joined == joined {
		return before, err
	}
	after := before
	after.joined = &joined
	if err := r.saveParty(tx, after); err != nil || before.in() == joined {
		return before, err
	}
	return before, r.changed(tx)
}

// table is everyone who eats from one menu. It holds what they accept, and not why.
type table struct {
	menu   food.Menu
	eaters []plan.Eater
	// ticks counts, for each dish, the members who ticked it.
	ticks map[food.DishID]int
}

func seat(tx *bot.Tx, menu pantry.Menu, parties []party) (t table, err error) {
	if t.menu, err = pantry.Dishes(tx, menu.Version); err != nil {
		return t, err
	}
	var members []string
	for _, p := range parties {
		if p.in() {
			members = append(members, p.member.ID)
		}
	}
	tastes, err := pantry.Tastes(tx, menu.ID, members)
	t.ticks = map[food.DishID]int{}
	for _, p := range parties {
		if taste := tastes[p.member.ID]; p.in() {
			accepts := t.menu.Accepted(taste.Diet, taste.Picks)
			t.eaters = append(t.eaters, plan.Eater{
				ID: p.member.ID, Name: p.member.Name, Accepts: accepts, Favourites: taste.Picks.Favourites, Appetite: taste.Diet.Appetite,
			})
			for _, dish := range accepts {
				if len(taste.Picks.Ticks) > 0 {
					t.ticks[dish]++
				}
			}
		}
		names := p.guestNames()
		for _, g := range p.guests {
			accepts := t.menu.Accepted(g.Diet, g.Picks)
			for i := range g.Count {
				t.eaters = append(t.eaters, plan.Eater{
					ID: g.eater(i), Name: names[g.eater(i)], Host: p.member.ID, Accepts: accepts, Appetite: g.Diet.Appetite,
				})
			}
		}
	}
	return t, err
}

func (r *round) table(tx *bot.Tx) (table, error) {
	parties, err := r.parties(tx)
	if err != nil {
		return table{}, err
	}
	return seat(tx, r.menu, parties)
}

func (t table) request(terms terms) plan.Request {
	return plan.Request{
		Menu: t.menu, Eaters: t.eaters, Goal: terms.Goal, Spare: terms.Spare, Budget: terms.budgetIn(t.menu), SoldOut: terms.SoldOut,
	}
}
