package lp

import (
	"math"

	"github.com/plateful/plateful/solver/internal/budget"
)

// Tolerances, for rows whose greatest factor is about 1.
const (
	feasible      = 1e-6
	smallestPivot = 1e-7
	dualSlack     = 1e-10
	negligible    = 1e-12
	slackToForget = 1e-3
)

// Solve moves X to the optimum. It stops early, with X outside some bound, when no point
// can cost as little as the cutoff, or when the method stalls or the budget runs out.
func (p *Program) Solve(limit *budget.Budget, cutoff float64) {
	if p.dropped {
		p.restart()
	}
	p.blocked = -1
	for pivots := 0; pivots < 100+10*(len(p.basic)+len(p.resting)); pivots++ {
		limit.Spend(p.Work + 4*(len(p.basic)+len(p.resting)))
		p.Work = 0
		if p.read() > cutoff+1e-5*(1+cutoff/100) || limit.Spent() {
			return
		}
		i, target := p.leaving()
		if i < 0 {
			return
		}
		j := p.entering(i, target > p.basic[i].value)
		if j < 0 {
			p.blocked = i
			return
		}
		p.pivot(i, j, target)
	}
	p.read()
}

// read updates X and returns its cost.
func (p *Program) read() float64 {
	for _, slots := range [][]slot{p.basic, p.resting} {
		for i := range slots {
			if s := &slots[i]; s.row == nil {
				p.X[s.index] = s.value
			}
		}
	}
	cost := 0.0
	for v, x := range p.X {
		cost += p.cost[v] * x
	}
	return cost
}

// leaving picks the basic variable whose fault is steepest, and the bound that it must move to.
func (p *Program) leaving() (best int, target float64) {
	best, steepest := -1, 0.0
	for i := range p.basic {
		s := &p.basic[i]
		bound, high := p.bounds(s)
		if s.value > high+feasible {
			bound = high
		} else if s.value >= bound-feasible {
			continue
		}
		norm := 1e-3
		for _, entry := range p.line(i) {
			norm += entry * entry
		}
		p.Work += len(p.resting)
		if slope := (s.value - bound) * (s.value - bound) / norm; slope > steepest {
			best, target, steepest = i, bound, slope
		}
	}
	return best, target
}

// entering picks the resting variable that moves basic variable i at the least cost.
// Among near ties it takes the largest pivot, as Harris proposed.
func (p *Program) entering(i int, raise bool) int {
	line := p.line(i)
	pull := func(j int) (rate, cost float64) {
		s := &p.resting[j]
		if rate, cost = line[j], p.reduced[j]; s.atHigh == raise {
			rate = -rate
		}
		if rate < smallestPivot || s.row == nil && p.Low[s.index] == p.High[s.index] {
			return 0, 0
		}
		if s.atHigh {
			cost = -cost
		}
		return rate, max(cost, 0)
	}
	ceiling := math.Inf(1)
	for j := range line {
		if rate, cost := pull(j); rate > 0 && cost+dualSlack < ceiling*rate {
			ceiling = (cost + dualSlack) / rate
		}
	}
	best, largest := -1, 0.0
	for j := range line {
		if rate, cost := pull(j); rate > largest && cost <= ceiling*rate {
			best, largest = j, rate
		}
	}
	p.Work += 6 * len(line)
	return best
}

// pivot rests basic variable i at the target, and makes resting variable j basic in its place.
func (p *Program) pivot(i, j int, target float64) {
	line := p.line(i)
	inverse, atHigh := 1/line[j], target < p.basic[i].value
	p.move(j, (target-p.basic[i].value)*inverse)
	p.basic[i], p.resting[j] = p.resting[j], p.basic[i]
	p.resting[j].value, p.resting[j].atHigh = target, atHigh

	for k := range line {
		line[k] *= -inverse
	}
	line[j] = inverse
	substitute := func(other []float64) {
		factor := other[j]
		if other[j] = 0; math.Abs(factor) > negligible {
			addMultiple(other, line, factor)
			p.Work += len(line) / 2
		}
	}
	for other := range p.basic {
		if other != i {
			substitute(p.line(other))
		}
	}
	substitute(p.reduced)
}

// addMultiple is the method's inner loop, unrolled because the compiler does not.
func addMultiple(to, from []float64, factor float64) {
	from = from[:len(to)]
	k := 0
	for ; k+4 <= len(to); k += 4 {
		t, f := to[k:k+4:k+4], from[k:k+4:k+4]
		t[0] += factor * f[0]
		t[1] += factor * f[1]
		t[2] += factor * f[2]
		t[3] += factor * f[3]
	}
	for ; k < len(to); k++ {
		to[k] += factor * from[k]
	}
}
