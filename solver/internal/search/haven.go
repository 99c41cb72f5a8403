package search

import (
	"math"
	"math/bits"
	"slices"

	"github.com/plateful/plateful/solver/internal/bitset"
	"github.com/plateful/plateful/solver/internal/flow"
	"github.com/plateful/plateful/solver/internal/instance"
)

const (
	// A guard with at most this many dishes has its possible havens listed. Larger ones use flows.
	maxListed = 8
	// useless is the shortfall of a dish that can complete no haven.
	useless = math.MaxInt
)

// guard is a set of dishes that must include a haven.
type guard struct {
	set    bitset.Set
	dishes []int
	reach  int     // the demand of everyone who accepts any of them; zero until needed
	havens []haven // of several dishes; nil until needed
}

// haven is a subset of a guard's dishes that can hold enough with none of them ample.
type haven struct {
	dishes uint
	reach  int
}

func (m *pessimistic) reach(g *guard) int {
	if g.reach == 0 {
		for _, group := range m.Groups {
			if group.Accepts.Meets(g.set) {
				g.reach += group.Demand
			}
		}
		m.limit.Spend(3 * len(m.Groups))
	}
	return g.reach
}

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

// safe reports whether an order gives the guard a haven.
func (m *pessimistic) safe(g *guard, order []int) bool {
	m.limit.Spend(4 * len(g.dishes))
	total, shares := 0, 0.0
	for _, d := range g.dishes {
		if order[d] >= m.ample[d] {
			return true
		}
		if servings := order[d] * m.Dishes[d].Serves; servings > 0 {
			total += servings
			shares += float64(servings) / float64(m.Reach[d])
		}
	}
	if shares < 1-1e-9 {
		return false
	}
	if total >= m.reach(g) {
		return true
	}
	if len(g.dishes) <= maxListed {
		return slices.ContainsFunc(m.havens(g), func(h haven) bool { return m.held(g, h, order) >= h.reach })
	}
	// A haven is what the others cannot eat up when one member, who accepts it all, stays away.
	stayer := slices.IndexFunc(m.Groups, func(group instance.Group) bool { return g.set.Within(group.Accepts) })
	return m.eaten(g, order, nil, stayer) < total
}

func (m *pessimistic) held(g *guard, h haven, order []int) int {
	servings := 0
	for rest := h.dishes; rest != 0; rest &= rest - 1 {
		d := g.dishes[bits.TrailingZeros(rest)]
		servings += order[d] * m.Dishes[d].Serves
	}
	return servings
}

// eaten returns the most servings of the guard's dishes that can be eaten, without the
// absent groups and without one member of the group stayer, if that is not negative.
func (m *pessimistic) eaten(g *guard, order []int, absent bitset.Set, stayer int) int {
	m.net.Reset(len(m.Groups))
	for h, group := range m.Groups {
		m.net.Room[h] = group.Demand
	}
	if stayer >= 0 {
		m.net.Room[stayer]--
	}
	for _, d := range g.dishes {
		if order[d] > 0 {
			m.net.AddSource(order[d] * m.Dishes[d].Serves)
			for h := range m.Fans[d].Without(absent) {
				m.net.Link(h, flow.Unlimited)
			}
		}
	}
	eaten := m.net.Fill()
	m.limit.Spend(2*m.net.Work + 4*len(m.Groups))
	m.net.Work = 0
	return eaten
}

// completion is the fewest further servings of a dish that give an unsafe guard a haven:
// one for each of its fans, less those whom the rest of the guard's servings must go to.
func (m *pessimistic) completion(g *guard, dish int, order []int) int {
	total := 0
	for _, d := range g.dishes {
		total += order[d] * m.Dishes[d].Serves
	}
	if total == order[dish]*m.Dishes[dish].Serves {
		return m.Reach[dish] - total
	}
	return m.Reach[dish] - total + m.eaten(g, order, m.Fans[dish], -1)
}

// shortfalls sets needs[i] to at most the servings that any haven with the guard's dish i
// lacks at the low corner of a box. It reports false if that corner is safe already.
func (m *pessimistic) shortfalls(g *guard, low, high []int) bool {
	if m.safe(g, low) {
		return false
	}
	if len(g.dishes) > maxListed {
		unit := 0
		for _, d := range g.dishes {
			if low[d] < high[d] {
				unit = instance.GCD(m.Dishes[d].Serves, unit)
			}
		}
		for i, d := range g.dishes {
			if m.needs[i] = useless; low[d] < high[d] {
				m.needs[i] = instance.Copies(m.completion(g, d, low), unit) * unit
			}
		}
		return true
	}
	var most [maxListed]int
	var open, absent uint
	for i, d := range g.dishes {
		if m.needs[i] = useless; high[d] >= m.ample[d] {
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
	m.limit.Spend(25 * len(g.havens))
	return true
}
