package choose

import (
	"context"
	"encoding/binary"
	"slices"
)

// Helping is some shares of one dish.
type Helping struct{ Dish, Shares int }

// Plate is all that one member eats.
type Plate struct {
	Helpings []Helping
	SetAside bool
}

// Serve returns every member's plate under an order that feeds everyone, and nil under any other.
// Once the plates marked SetAside are taken out, the rest is safe for the others to self-serve,
// and no single one of them can be put back; if ctx ends, a long list may keep needless plates.
//
// Members keep the dish they had where that costs nothing: had is by member, with a negative
// number for no dish, or nil.
func (t *Table) Serve(ctx context.Context, order Order, had []int) []Plate {
	s := &t.seating
	s.lay(t.ranked(order))
	stock := slices.Clone(s.left)
	copy(s.unsure, t.everyone)
	safe := s.atRisk(stock, t.everyone) == none

	s.lay(s.order)
	buffet := len(order)
	if clear(s.unsure); !safe {
		buffet = s.buffetSize()
	}
	if s.seatAround(buffet, s.regulars(had)) != none {
		return nil
	}
	tidying{s, buffet, had}.tidy()

	named := s.named(buffet)
	// A nameless member cannot be kept off the buffet, so then only naming all others is sure to do.
	nameAll := named.firstCommon(t.nameless) != none
	plates := make([]Plate, len(t.members))
	for share, m := range t.owner {
		plate := &plates[m]
		plate.SetAside = !t.members[m].Nameless && (plate.SetAside || nameAll || named.has(share))
		dish := s.order[s.lineOf[share]].Dish
		at := slices.IndexFunc(plate.Helpings, func(h Helping) bool { return h.Dish == dish })
		if at < 0 {
			at, plate.Helpings = len(plate.Helpings), append(plate.Helpings, Helping{Dish: dish})
		}
		plate.Helpings[at].Shares++
	}
	s.shorten(ctx, plates, stock)
	return plates
}

// regulars returns, by line, the shares of the members who had its dish.
func (s *seating) regulars(had []int) []set {
	if had == nil {
		return nil
	}
	regulars := s.newSets(len(s.order))
	for share, m := range s.owner {
		if line := slices.IndexFunc(s.order, func(line Line) bool { return line.Dish == had[m] }); line >= 0 {
			regulars[line].add(share)
		}
	}
	return regulars
}

// shorten puts named plates back on the table, one at a time, for as long as that is safe.
func (s *seating) shorten(ctx context.Context, plates []Plate, stock []int) {
	lineOf, diners := slices.Clone(s.lineOf), slices.Clone(s.everyone)
	setAside := func(m int, aside bool) {
		plates[m].SetAside = aside
		for share := s.first[m]; share < s.end(m); share++ {
			if aside {
				stock[lineOf[share]]--
				diners.remove(share)
			} else {
				stock[lineOf[share]]++
				diners.add(share)
			}
		}
	}
	cases := make([]string, len(plates))
	for m, plate := range plates {
		if plate.SetAside {
			setAside(m, true)
			cases[m] = s.caseOf(m)
		}
	}
	s.work = 0
	for shorter := true; shorter; {
		// The last pass changes nothing, so there one verdict holds for every case alike.
		needed := map[string]bool{}
		shorter = false
		for m := range plates {
			if !plates[m].SetAside || needed[cases[m]] {
				continue
			}
			if s.work > mostWork/4 && ctx.Err() != nil {
				return
			}
			if setAside(m, false); s.endangers(s.first[m], stock, diners) {
				setAside(m, true)
				needed[cases[m]] = true
			} else {
				shorter = true
			}
		}
	}
}

// caseOf is the same for seated members who accept the same lines and have the same plate.
func (s *seating) caseOf(m int) string {
	key := make([]byte, len(s.order))
	for line := range key {
		if s.takers(line).has(s.first[m]) {
			key[line] = 1
		}
	}
	for _, line := range s.lineOf[s.first[m]:s.end(m)] {
		key = binary.AppendUvarint(key, uint64(line))
	}
	return string(key)
}

// endangers reports whether a table that was safe is no longer, now that the newcomer has joined it.
func (s *seating) endangers(newcomer int, stock []int, diners set) bool {
	if s.canStarve(newcomer, stock, diners) {
		return true
	}
	// Only those who compete with the newcomer can be worse off.
	clear(s.unsure)
	for line := range stock {
		if stock[line] > 0 && s.takers(line).has(newcomer) {
			s.unsure.unite(s.takers(line))
		}
	}
	return s.atRisk(stock, diners) != none
}
