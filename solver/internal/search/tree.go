// Package search finds the best order for any problem, by branch and cut on the quantities.
// What makes an order valid is left to a model, which cuts off the points that are not.
package search

import (
	"math"
	"slices"

	"github.com/plateful/plateful/solver/internal/budget"
	"github.com/plateful/plateful/solver/internal/instance"
	"github.com/plateful/plateful/solver/internal/lp"
)

// model is one meaning of a valid order. Adding to a valid order keeps it valid.
type model interface {
	// cut adds rows that the program's point breaks and that every valid order in its box
	// meets. It reports whether it added any.
	cut(p *lp.Program) bool
	// blame returns the dishes of which an order has too little, or nil if it is valid.
	blame(order []int) []int
	// repair turns an order into a valid one nearby, and reports whether the budget allowed it.
	repair(order []int) bool
}

const (
	whole = 1e-5 // a quantity this close to a whole number is one
	// Past this many tableau cells along the current path, a node keeps only its rows.
	maxCells = 4 << 20
)

// tree is a depth-first search.
type tree struct {
	in    *instance.Instance
	model model
	limit *budget.Budget

	best     []int
	bestCost int64
	floor    int64 // no valid order costs less

	path     []*lp.Program // by depth
	margins  []float64
	order    []int
	history  history
	nodes    int
	repaired int // steps spent on repairs
}

// improve searches for an order better than the given one, and for a higher bound.
func improve(limit *budget.Budget, in *instance.Instance, m model, start instance.Answer) instance.Answer {
	t := &tree{in: in, model: m, limit: limit, best: start.Order, bestCost: in.Cost(start.Order), floor: start.Bound}
	if t.bestCost <= t.floor || limit.Spent() {
		return start
	}
	n := len(in.Dishes)
	cost, high := make([]float64, n), make([]int, n)
	for d, dish := range in.Dishes {
		cost[d], high[d] = float64(dish.Cost), max(dish.Floor, in.Ample(d))
	}
	t.margins, t.order, t.history = make([]float64, n), make([]int, n), newHistory(n)
	t.path = []*lp.Program{lp.New(cost, in.Floors(), high)}
	open := t.explore(0, 0, nil)
	return instance.Answer{Order: t.best, Bound: min(max(open, t.floor), t.bestCost)}
}

const closed = math.MaxInt64

// explore searches the box of the program at a depth, using the program up. It returns a
// lower bound for what the budget left unsearched, or closed.
func (t *tree) explore(depth, cells int, from *move) int64 {
	p, open := t.path[depth], int64(0)
	for {
		t.nodes++
		rounds := 3
		if t.nodes == 1 {
			rounds = 200
		}
		bound := t.relax(p, rounds)
		t.history.record(from, min(bound, float64(t.bestCost)))
		if open = max(open, t.roundUp(p, bound)); t.beaten(open) {
			return closed
		}
		if t.limit.Spent() {
			return open
		}
		if t.nodes == 1 {
			t.floor = max(t.floor, open)
		}
		if t.tryRepair(p); t.beaten(open) {
			return closed
		}
		t.fixByMargins(p, bound)
		p.Shrink()

		first, second, ok := t.choose(depth, bound)
		if !ok || t.beaten(open) {
			return closed
		}
		if first != nil {
			child := t.copyBelow(depth)
			if cells+p.Cells() > maxCells {
				p.Release()
			}
			first.apply(child)
			if t.explore(depth+1, cells+p.Cells(), first) != closed {
				return open
			}
			if t.beaten(open) {
				return closed
			}
		}
		second.apply(p)
		from = second
	}
}

func (t *tree) beaten(bound int64) bool { return max(bound, t.floor) >= t.bestCost }

// copyBelow returns a copy of the program at a depth, as the one at the next.
func (t *tree) copyBelow(depth int) *lp.Program {
	if len(t.path) == depth+1 {
		t.path = append(t.path, new(lp.Program))
	}
	t.path[depth+1].CopyFrom(t.path[depth])
	return t.path[depth+1]
}

// relax solves the program, with up to some rounds of cuts while its point is fractional,
// and returns its bound. It leaves the margins that go with that bound.
func (t *tree) relax(p *lp.Program, rounds int) float64 {
	for round := 0; ; round++ {
		p.Solve(t.limit, t.cutoff())
		bound := p.Bound(t.margins)
		if bound > t.cutoff() || t.limit.Spent() || round >= rounds && (round >= rounds+100 || !isWhole(p.X)) {
			return bound
		}
		if round%4 == 3 {
			p.Shrink()
		}
		if !t.model.cut(p) {
			return bound
		}
	}
}

// cutoff is the most that a better order can cost. It errs upwards where a float cannot hold it.
func (t *tree) cutoff() float64 { return float64(t.bestCost-1) * (1 + 1e-15) }

// roundUp raises a bound to a cost that an order in the box could have.
func (t *tree) roundUp(p *lp.Program, bound float64) int64 {
	if bound > t.cutoff() {
		return t.bestCost
	}
	var base, step int64
	for d, dish := range t.in.Dishes {
		base += int64(p.Low[d]) * dish.Cost
		if step != 1 && p.Low[d] < p.High[d] {
			step = instance.GCD(step, dish.Cost)
		}
	}
	if rest := int64(math.Ceil(max(bound, 0))) - base; rest > 0 && step > 0 {
		return base + (rest+step-1)/step*step
	}
	return base
}

// fixByMargins narrows the box to the quantities that a better order could have.
func (t *tree) fixByMargins(p *lp.Program, bound float64) {
	room := (t.cutoff() - bound) * (1 + 1e-9)
	for d, margin := range t.margins {
		low, high := p.Low[d], p.High[d]
		if math.Abs(margin)*float64(high-low) <= room {
			continue
		}
		if reach := int(room / math.Abs(margin)); margin > 0 {
			p.Tighten(d, low, low+reach)
		} else {
			p.Tighten(d, high-reach, high)
		}
	}
}

// tryRepair rounds the program's point to a valid order, within a share of the effort.
func (t *tree) tryRepair(p *lp.Program) {
	before := t.limit.Steps()
	if t.repaired*8 > before {
		return
	}
	lean := []float64{0.5, 0.01, 0.99, 0.25, 0.75}[(t.nodes-1)%5]
	for d, x := range p.X {
		t.order[d] = min(max(int(x+lean), p.Low[d]), p.High[d])
	}
	if t.model.repair(t.order) {
		t.offer(t.order)
	}
	t.repaired += t.limit.Steps() - before + 1
}

// offer keeps a valid order if it is the best so far.
func (t *tree) offer(order []int) {
	if cost := t.in.Cost(order); cost < t.bestCost {
		t.best, t.bestCost = slices.Clone(order), cost
	}
}

func isWhole(x []float64) bool { return !slices.ContainsFunc(x, isFractional) }

func isFractional(x float64) bool { return math.Abs(x-math.Floor(x+0.5)) > whole }
