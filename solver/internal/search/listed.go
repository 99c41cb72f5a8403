package search

import (
	"math/bits"

	"github.com/plateful/plateful/solver/internal/bitset"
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
	// reach[s] is the demand of those who accept any of the subset s.
	var reach [1 << maxListed]int
	all, words := uint(1)<<len(g.dishes)-1, uint(len(m.eaters))
	m.unions = append(m.unions[:0], make(bitset.Set, (all+1)*words)...)
	for subset := uint(1); subset <= all; subset++ {
		rest, fans := subset&(subset-1), m.Fans[g.dishes[bits.TrailingZeros(subset)]]
		before, eaters := m.unions[rest*words:][:words], m.unions[subset*words:][:words]
		reach[subset] = reach[rest] + m.demand(fans, before)
		copy(eaters, before)
		eaters.Unite(fans)
	}
	g.havens = []haven{}
	for subset := uint(1); subset <= all; subset++ {
		most, needed := 0, true
		for rest := subset; rest != 0; rest &= rest - 1 {
			d := g.dishes[bits.TrailingZeros(rest)]
			servings := (m.ample[d] - 1) * m.Dishes[d].Serves
			most += servings
			// A dish that brings in as many eaters as servings only weakens a haven.
			needed = needed && servings > reach[subset]-reach[subset^rest&-rest]
		}
		if needed && most >= reach[subset] {
			g.havens = append(g.havens, haven{subset, reach[subset]})
		}
	}
	m.limit.Spend((4*len(g.dishes) + len(m.eaters)) << len(g.dishes))
	return g.havens
}

// listedShortfalls is shortfalls for a small guard with no dish chosen yet. It passes over
// the havens that the box has no room for.
func (m *pessimistic) listedShortfalls(g *guard, low, high []int) {
	var held, room [maxListed]int // servings at the low corner, and more that fit without being ample
	var open, absent uint
	for i, d := range g.dishes {
		serves, most := m.Dishes[d].Serves, min(high[d], m.ample[d]-1)
		held[i], room[i], m.needs[i] = low[d]*serves, (most-low[d])*serves, useless
		if most == 0 || g.outside.Has(d) {
			absent |= 1 << i
		}
		if room[i] > 0 {
			open |= 1 << i
		}
		if high[d] >= m.ample[d] && !g.outside.Has(d) {
			m.needs[i] = (m.ample[d] - low[d]) * serves
		}
	}
	for _, h := range m.havens(g) {
		if h.dishes&absent != 0 {
			continue
		}
		need, fits, greatest := h.reach, 0, 0
		for rest := h.dishes; rest != 0; rest &= rest - 1 {
			i := bits.TrailingZeros(rest)
			need, fits = need-held[i], fits+room[i]
			if room[i] > 0 {
				greatest = max(greatest, m.needs[i])
			}
		}
		if fits < need || need >= greatest {
			continue
		}
		unit := 0
		for rest := h.dishes & open; rest != 0 && unit != 1; rest &= rest - 1 {
			unit = instance.GCD(m.Dishes[g.dishes[bits.TrailingZeros(rest)]].Serves, unit)
		}
		need = instance.Copies(need, unit) * unit
		for rest := h.dishes & open; rest != 0; rest &= rest - 1 {
			i := bits.TrailingZeros(rest)
			m.needs[i] = min(m.needs[i], need)
		}
	}
	m.limit.Spend(30 + 15*len(g.havens))
}
