package lp

import "math"

// roundoff exceeds the relative error of any sum formed here, and of the rows' own factors.
const roundoff = 1e-11

// bound holds however the pivoting ended and whatever errors it made.
func (p *Program) bound(margins []float64) float64 {
	if p.blocked >= 0 && p.refuted(margins) {
		return math.Inf(1)
	}
	copy(margins, p.cost)
	sum := weighing{Program: p, margins: margins}
	for j, s := range p.resting {
		sum.take(s.row, p.reduced[j]*p.scale)
	}
	return sum.least(p.cost)
}

// refuted reports whether the rows that blocked Solve add up to a contradiction.
func (p *Program) refuted(margins []float64) bool {
	clear(margins)
	sum, stuck, sign := weighing{Program: p, margins: margins}, &p.basic[p.blocked], -1.0
	if _, high := p.bounds(stuck); stuck.value > high {
		sign = 1
	}
	sum.take(stuck.row, 1)
	for j, entry := range p.line(p.blocked) {
		sum.take(p.resting[j].row, sign*entry)
	}
	return sum.least(nil) > 0
}

// weighing subtracts multiples of rows from a cost. By weak duality, any multiples that
// are not negative give a lower bound.
type weighing struct {
	*Program
	margins     []float64
	total, size float64 // size adds up the magnitudes, which is what rounding errors scale with
}

func (w *weighing) take(row *Row, multiple float64) {
	if row == nil || !(multiple > 0) {
		return
	}
	size := math.Abs(row.Min)
	for _, term := range row.Terms {
		w.margins[term.Var] -= multiple * term.Factor
		size += math.Abs(term.Factor) * float64(w.High[term.Var])
	}
	w.total += multiple * row.Min
	w.size += multiple * size
	w.work += 2 * len(row.Terms)
}

func (w *weighing) least(cost []float64) float64 {
	for v, margin := range w.margins {
		if margin > 0 {
			w.total += margin * float64(w.Low[v])
		} else {
			w.total += margin * float64(w.High[v])
		}
	}
	for v, c := range cost {
		w.size += c * float64(w.High[v])
	}
	if least := w.total - roundoff*w.size; !math.IsNaN(least) && !math.IsInf(least, 0) {
		return least
	}
	clear(w.margins)
	return 0
}
