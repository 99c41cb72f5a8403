package search

import (
	"cmp"
	"slices"

	"github.com/plateful/plateful/solver/internal/budget"
	"github.com/plateful/plateful/solver/internal/flow"
	"github.com/plateful/plateful/solver/internal/instance"
	"github.com/plateful/plateful/solver/internal/lp"
)

// pessimistic is the model in which members serve themselves. A group is safe exactly when
// it has a haven: some of its dishes that hold a serving for everyone who accepts any of them.
type pessimistic struct {
	*instance.Instance
	limit   *budget.Budget
	guards  []guard
	guarded [][]int // by dish: the guards that include it
	ample   []int   // by dish: the quantity at which it is a haven by itself
	net     flow.Network
	needs   []int // by a guard's dish
	room    []int // by group
}

// Pessimistic returns the best order that feeds everyone whoever goes first. A hint, if not
// nil, is a valid order to improve on.
func Pessimistic(limit *budget.Budget, in instance.Guarded, hint []int) instance.Answer {
	n := len(in.Dishes)
	m := &pessimistic{
		Instance: in.Instance, limit: limit, guards: make([]guard, len(in.Exposed)),
		guarded: make([][]int, n), ample: make([]int, n), needs: make([]int, n), room: make([]int, len(in.Groups)),
	}
	for d := range m.ample {
		m.ample[d] = in.Ample(d)
	}
	for g, set := range in.Exposed {
		m.guards[g] = guard{set: set, dishes: slices.AppendSeq(make([]int, 0, set.Len()), set.All())}
		for _, d := range m.guards[g].dishes {
			m.guarded[d] = append(m.guarded[d], g)
		}
	}
	start := instance.Answer{Order: m.cover(), Bound: m.Cost(m.Floors())}
	if hint != nil && m.Cost(hint) <= m.Cost(start.Order) {
		start.Order = hint
	}
	return improve(limit, in.Instance, m, start)
}

// cover makes ample, greedily, the dishes that protect the most guards for their cost.
func (m *pessimistic) cover() []int {
	order, gain, safe := m.Floors(), make([]int, len(m.Dishes)), make([]bool, len(m.guards))
	for d := range gain {
		gain[d] = len(m.guarded[d])
	}
	for {
		best, bestRate := -1, 0.0
		for d, dish := range m.Dishes {
			if gain[d] == 0 {
				continue
			}
			if rate := float64(max(m.ample[d]-order[d], 0)) * float64(dish.Cost) / float64(gain[d]); best < 0 || rate < bestRate {
				best, bestRate = d, rate
			}
		}
		if best < 0 {
			return order
		}
		order[best] = max(order[best], m.ample[best])
		for _, g := range m.guarded[best] {
			if !safe[g] {
				safe[g] = true
				for _, d := range m.guards[g].dishes {
					gain[d]--
				}
			}
		}
	}
}

func (m *pessimistic) blame(order []int) []int {
	var lacking []int
	for g := range m.guards {
		if guard := &m.guards[g]; (lacking == nil || len(guard.dishes) < len(lacking)) && !m.safe(guard, order) {
			lacking = guard.dishes
		}
	}
	return lacking
}

// cut gives each guard the row that some haven is completed from the box's lower corner.
// Copies of a dish count as a fraction of the least that a haven with that dish still needs.
func (m *pessimistic) cut(p *lp.Program) bool {
	type cut struct {
		row   *lp.Row
		depth float64
	}
	var cuts []cut
	for g := range m.guards {
		guard := &m.guards[g]
		if m.limit.Spent() {
			return false
		}
		if m.surelyMeets(guard, p.X) || !m.shortfalls(guard, p.Low, p.High) {
			continue
		}
		reached, largest := 0.0, 0.0
		share := func(i, d int) float64 { return min(float64(m.Dishes[d].Serves)/float64(m.needs[i]), 1) }
		for i, d := range guard.dishes {
			if m.needs[i] != useless {
				reached, largest = reached+share(i, d)*(p.X[d]-float64(p.Low[d])), max(largest, share(i, d))
			}
		}
		if largest == 0 {
			p.Add(&lp.Row{Min: 1})
			return true
		}
		if reached > 1-violated*largest {
			continue
		}
		row := &lp.Row{Terms: make([]lp.Term, 0, len(guard.dishes)), Min: 1 / largest}
		for i, d := range guard.dishes {
			if m.needs[i] != useless {
				factor := share(i, d) / largest
				row.Terms = append(row.Terms, lp.Term{Var: d, Factor: factor})
				row.Min += factor * float64(p.Low[d])
			}
		}
		cuts = append(cuts, cut{row, 1 - reached})
	}
	if len(cuts) > maxNewRows {
		slices.SortStableFunc(cuts, func(a, b cut) int { return cmp.Compare(b.depth, a.depth) })
		cuts = cuts[:maxNewRows]
	}
	for _, c := range cuts {
		p.Add(c.row)
	}
	return len(cuts) > 0
}

// surelyMeets is a quick test that no row for the guard cuts off a point.
func (m *pessimistic) surelyMeets(g *guard, x []float64) bool {
	m.limit.Spend(3 * len(g.dishes))
	servings := 0.0
	for _, d := range g.dishes {
		if x[d] > float64(m.ample[d])-whole {
			return true
		}
		servings += x[d] * float64(m.Dishes[d].Serves)
	}
	return servings >= 1.1*float64(m.reach(g))+8
}

func (m *pessimistic) repair(order []int) bool {
	for g := range m.guards {
		guard := &m.guards[g]
		if m.limit.Spent() {
			return false
		}
		if m.safe(guard, order) {
			continue
		}
		best, bestCopies, bestRate := -1, 0, 0.0
		for _, d := range guard.dishes {
			copies := instance.Copies(m.completion(guard, d, order), m.Dishes[d].Serves)
			if rate := float64(copies) * float64(m.Dishes[d].Cost) * (1 - 1e-4*float64(len(m.guarded[d]))/float64(len(m.guards))); best < 0 || rate < bestRate {
				best, bestCopies, bestRate = d, copies, rate
			}
		}
		order[best] += bestCopies
	}
	m.trim(order)
	return true
}

// trim drops copies from a valid order while it stays valid.
func (m *pessimistic) trim(order []int) {
	for d, dish := range m.Dishes {
		for step := 1; order[d] > dish.Floor && !m.limit.Spent(); {
			step = min(step, order[d]-dish.Floor)
			order[d] -= step
			if !slices.ContainsFunc(m.guarded[d], func(g int) bool { return m.limit.Spent() || !m.safe(&m.guards[g], order) }) {
				step *= 2
				continue
			}
			if order[d] += step; step == 1 {
				break
			}
			step = 1
		}
	}
}
