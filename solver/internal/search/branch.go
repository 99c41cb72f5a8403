package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/plateful/plateful/solver/internal/lp"
)

// move is one side of a branch: at least so many copies of a dish, or fewer.
type move struct {
	dish, copies int
	up           bool
	distance     float64 // how far it pushes the quantity; zero if there is nothing to learn
	bound        float64 // before the move
}

func (m *move) apply(p *lp.Program) {
	if m.up {
		p.Tighten(m.dish, m.copies, p.High[m.dish])
	} else {
		p.Tighten(m.dish, p.Low[m.dish], m.copies-1)
	}
}

// split returns the two moves that part a dish's quantities at the given copies.
func split(p *lp.Program, dish, copies int, bound float64) (up, down move) {
	up = move{dish: dish, copies: copies, up: true, bound: bound}
	down = move{dish: dish, copies: copies, bound: bound}
	if x := p.X[dish]; isFractional(x) {
		up.distance, down.distance = float64(copies)-x, x-float64(copies-1)
	}
	return up, down
}

// choose returns the moves to search, in order. The first is nil if that side is ruled out
// already, and ok is false if nothing better is left in the box.
func (t *tree) choose(depth int, bound float64) (first, second *move, ok bool) {
	p := t.path[depth]
	type candidate struct {
		up, down move
		score    float64
	}
	var candidates []candidate
	for d, x := range p.X {
		if isFractional(x) && x > float64(p.Low[d]) && x < float64(p.High[d]) {
			up, down := split(p, d, int(x)+1, bound)
			candidates = append(candidates, candidate{up, down, score(t.history.guess(&up), t.history.guess(&down))})
		}
	}
	if len(candidates) == 0 {
		return t.chooseAtWhole(p, bound)
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.score, a.score) })

	best, bestScore, tries := &candidates[0], -1.0, 8
	for i := range candidates {
		c := &candidates[i]
		if tries > 0 && !t.history.trusts(c.up.dish) && !t.limit.Spent() {
			tries--
			rise := t.probe(depth, &c.up)
			if math.IsInf(rise, 1) {
				return nil, &c.down, true
			}
			fall := t.probe(depth, &c.down)
			if math.IsInf(fall, 1) {
				return nil, &c.up, true
			}
			c.score = score(rise, fall)
		}
		if c.score > bestScore {
			best, bestScore = c, c.score
		}
	}
	return &best.up, &best.down, true
}

// probe tries a move and returns what it adds to the bound, or infinity if it leaves nothing better.
func (t *tree) probe(depth int, m *move) float64 {
	p := t.copyBelow(depth)
	m.apply(p)
	bound := t.relax(p, 1)
	t.history.record(m, min(bound, float64(t.bestCost)))
	if t.beaten(t.roundUp(p, bound)) {
		return math.Inf(1)
	}
	return bound - m.bound
}

// chooseAtWhole branches at a point that is a whole order, but that the bound has not settled.
func (t *tree) chooseAtWhole(p *lp.Program, bound float64) (first, second *move, ok bool) {
	for d, x := range p.X {
		t.order[d] = p.Low[d]
		if x > float64(p.Low[d]) {
			t.order[d] = int(min(x+0.5, float64(p.High[d])))
		}
	}
	lacking := t.model.blame(t.order)
	if lacking == nil {
		t.offer(t.order)
	}
	// The cuts get exact as the lower corner of the box nears the point, so raise it where it is furthest.
	dish, furthest := -1, 0
	consider := func(d int) {
		if gap := (t.order[d] - p.Low[d]) * t.in.Dishes[d].Serves; gap > furthest {
			dish, furthest = d, gap
		}
	}
	for _, d := range lacking {
		consider(d)
	}
	if lacking == nil {
		for d := range t.order {
			consider(d)
		}
	}
	copies := 0
	if dish >= 0 {
		copies = (p.Low[dish] + t.order[dish] + 1) / 2
	} else if at := slices.IndexFunc(lacking, func(d int) bool { return p.Low[d] < p.High[d] }); at >= 0 {
		dish, copies = lacking[at], p.Low[lacking[at]]+1
	} else {
		return nil, nil, false // the cheapest corner is valid, or what it lacks cannot be added
	}
	up, down := split(p, dish, copies, bound)
	return &up, &down, true
}

func score(rise, fall float64) float64 { return max(rise, 1e-3) * max(fall, 1e-3) }

// history remembers how much moves on each dish have raised the bound, per copy moved.
type history struct {
	byDish [][2]average
	all    [2]average
}

type average struct{ sum, count float64 }

func newHistory(dishes int) history { return history{byDish: make([][2]average, dishes)} }

func (m *move) side() int {
	if m.up {
		return 1
	}
	return 0
}

func (h *history) record(m *move, bound float64) {
	if m == nil || m.distance == 0 {
		return
	}
	for _, a := range []*average{&h.byDish[m.dish][m.side()], &h.all[m.side()]} {
		a.sum += max(bound-m.bound, 0) / m.distance
		a.count++
	}
}

func (h *history) guess(m *move) float64 {
	for _, a := range []average{h.byDish[m.dish][m.side()], h.all[m.side()]} {
		if a.count > 0 {
			return m.distance * a.sum / a.count
		}
	}
	return m.distance
}

func (h *history) trusts(dish int) bool {
	return min(h.byDish[dish][0].count, h.byDish[dish][1].count) >= 2
}
