package serving

import (
	"slices"

	"github.com/plateful/plateful/solver/internal/bitset"
	"github.com/plateful/plateful/solver/internal/budget"
	"github.com/plateful/plateful/solver/internal/instance"
)

// FedAtWorst bounds the fewest servings that self-service can end with: the smallest
// maximal matching. The bounds are equal unless the budget ran out.
//
// An outcome is fixed by which dishes run out. Everyone who accepts another dish is fed,
// and the worst case has them eat as much as they can of the dishes that run out.
func (b *Buffet) FedAtWorst(limit *budget.Budget) (low, high int) {
	w := worstCase{Buffet: b, limit: limit, gone: bitset.New(len(b.stock)), lasting: bitset.New(len(b.stock))}
	w.atRisk = make([]bool, len(b.kinds))
	for k, kind := range b.kinds {
		w.atRisk[k] = true
		if taken, known := b.risks[[2]int{k, 1}]; known {
			w.atRisk[k] = taken == b.servings(kind.Accepts)
		}
	}
	best := b.FedAtBest()
	w.high = min(best, instance.Demand(b.kinds)-1) // the caller knows that the order is unsafe
	w.grow()
	// No maximal matching is smaller than half of a maximum one.
	return max(min(w.branch(), w.high), (best+1)/2), w.high
}

type worstCase struct {
	*Buffet
	limit         *budget.Budget
	atRisk        []bool     // false for kinds that are known to be safe
	gone, lasting bitset.Set // dishes decided to run out, and not to
	high          int
}

// fed counts the kinds for which sure holds as fed, and adds the servings of gone that they cannot eat.
func (w *worstCase) fed(gone bitset.Set, sure func(kind int) bool) int {
	fed := w.servings(gone)
	eaten := w.eat(gone, w.stock, func(k int) int {
		if !sure(k) {
			return 0
		}
		fed += w.kinds[k].Demand
		return w.kinds[k].Demand
	})
	w.charge(w.limit)
	return fed - eaten
}

// try returns a number of servings that some outcome does not exceed.
func (w *worstCase) try(gone bitset.Set) int {
	fed := w.fed(gone, func(k int) bool { return !w.kinds[k].Accepts.Within(gone) })
	w.high = min(w.high, fed)
	return fed
}

// grow finds a bad outcome by letting one more kind's dishes run out while that feeds fewer.
func (w *worstCase) grow() {
	gone := w.gone.Clone()
	for least := w.try(gone); ; {
		var best bitset.Set
		for k, kind := range w.kinds {
			if !w.atRisk[k] || kind.Accepts.Within(gone) || w.limit.Spent() {
				continue
			}
			more := gone.Clone()
			more.Unite(kind.Accepts)
			if fed := w.try(more); fed < least {
				least, best = fed, more
			}
		}
		if best == nil {
			return
		}
		gone = best
	}
}

// branch returns a lower bound for the outcomes that agree with gone and lasting.
func (w *worstCase) branch() int {
	sure := func(k int) bool { return !w.atRisk[k] || w.kinds[k].Accepts.Meets(w.lasting) }
	bound := w.fed(w.gone, sure)
	if bound >= w.high || w.limit.Spent() {
		return bound
	}
	w.try(w.gone)
	stake := make([]int, len(w.stock))
	for k, kind := range w.kinds {
		if !sure(k) {
			for dish := range kind.Accepts.All() {
				if !w.gone.Has(dish) {
					stake[dish] += kind.Demand
				}
			}
		}
	}
	most := slices.Max(append(stake, 0))
	if most == 0 {
		// Whoever is not sure of a meal has lost every dish, so the bound can be met.
		w.high = min(w.high, bound)
		return bound
	}
	dish := slices.Index(stake, most)
	w.gone.Add(dish)
	ifGone := w.branch()
	w.gone.Remove(dish)
	w.lasting.Add(dish)
	ifLasting := w.branch()
	w.lasting.Remove(dish)
	return max(bound, min(ifGone, ifLasting))
}
