package search

import (
	"math/bits"

	"github.com/plateful/plateful/solver/internal/instance"
)

// A guard with at most this many dishes has its possible havens listed, which gives sharper cuts.
const maxListed = 8

// haven is a subset of a guard's dishes that can hold enough with none of them ample.
type haven struct {
	dishes uint // one bit for each of the guard's
	reach  int
}

// havens lists those that may need every one of their dishes. Any other haven holds one of these, or an ample dish.
func (m *pessimistic) havens(g *guard) []haven {
	if g.havens != nil {
		return g.havens
	}
	// within[s] becomes the demand of those who accept, of the guard's dishes, only some of s.
	var within [1 << maxListed]int
	for _, group := range m.Groups {
		if group.Accepts.Meets(g.set) {
			subset := 0
			for i, d := range g.dishes {
				if group.Accepts.Has(d) {
					subset |= 1 << i
				}
			}
			within[subset] += group.Demand
		}
	}
	all := uint(1)<<len(g.dishes) - 1
	for bit := uint(1); bit < all; bit <<= 1 {
		for subset := bit; subset <= all; subset = (subset + 1) | bit {
			within[subset] += within[subset^bit]
		}
	}
	g.havens = []haven{}
	for subset := uint(1); subset <= all; subset++ {
		reach, most, needed := within[all]-within[all^subset], 0, true
		for rest := subset; rest != 0; rest &= rest - 1 {
			d := g.dishes[bits.TrailingZeros(rest)]
			servings := (m.ample[d] - 1) * m.Dishes[d].Serves
			most += servings
			// A dish that brings in as many eaters as servings only weakens a haven.
			needed = needed && servings > within[all^subset^rest&-rest]-within[all^subset]
		}
		if needed && most >= reach {
			g.havens = append(g.havens, haven{subset, reach})
		}
	}
	m.limit.Spend(8*len(m.Groups) + 4*len(g.dishes)<<len(g.dishes))
	return g.havens
}

// listedShortfalls is shortfalls for a small guard with no dish chosen yet. It passes over
// the havens that the box has no room for.
func (m *pessimistic) listedShortfalls(g *guard, low, high []int) {
	var most [maxListed]int
	var open, absent uint
	for i, d := range g.dishes {
		if m.needs[i] = useless; g.outside.Has(d) {
			absent |= 1 << i
			continue
		}
		if high[d] >= m.ample[d] {
			m.needs[i] = (m.ample[d] - low[d]) * m.Dishes[d].Serves
		}
		if most[i] = min(high[d], m.ample[d]-1); most[i] > low[d] {
			open |= 1 << i
		} else if most[i] == 0 {
			absent |= 1 << i
		}
	}
	for _, h := range m.havens(g) {
		if h.dishes&absent != 0 {
			continue
		}
		need, room, unit := h.reach, 0, 0
		for rest := h.dishes; rest != 0; rest &= rest - 1 {
			i := bits.TrailingZeros(rest)
			d := g.dishes[i]
			serves := m.Dishes[d].Serves
			need -= low[d] * serves
			if most[i] > low[d] {
				room += (most[i] - low[d]) * serves
				if unit != 1 {
					unit = instance.GCD(serves, unit)
				}
			}
		}
		if room < need {
			continue
		}
		need = instance.Copies(need, unit) * unit
		for rest := h.dishes & open; rest != 0; rest &= rest - 1 {
			i := bits.TrailingZeros(rest)
			m.needs[i] = min(m.needs[i], need)
		}
	}
	m.limit.Spend(30 + 25*len(g.havens))
}
