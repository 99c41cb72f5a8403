package search

import "math"

const (
	maxTried = 3 // forks worked out at one node
	trusted  = 2 // records that make a dish's average believable
)

// history remembers how much splitting each dish's quantity has raised the bound, per copy moved.
type history struct {
	byDish [][2]average // for the lower side and the upper
	all    [2]average
	tried  []float64 // by dish: the number of records when it was last tried
}

type average struct{ sum, count float64 }

func newHistory(dishes int) history {
	return history{byDish: make([][2]average, dishes), tried: make([]float64, dishes)}
}

// push is how far one side of a fork moves the node's point, and that side's index.
func push(n *node, f fork, upper bool) (distance float64, side int) {
	if upper {
		return float64(f.copies) - n.X[f.dish], 1
	}
	return n.X[f.dish] - float64(f.copies-1), 0
}

func (h *history) record(n *node, f fork, upper bool, gain float64) {
	if f.narrow != nil || !isFractional(n.X[f.dish]) || float64(f.copies) != math.Ceil(n.X[f.dish]) {
		return
	}
	distance, side := push(n, f, upper)
	for _, a := range []*average{&h.byDish[f.dish][side], &h.all[side]} {
		a.sum += gain / distance
		a.count++
	}
	h.tried[f.dish] = h.all[0].count + h.all[1].count
}

func (h *history) guess(n *node, f fork, upper bool) float64 {
	distance, side := push(n, f, upper)
	for _, a := range []average{h.byDish[f.dish][side], h.all[side]} {
		if a.count > 0 {
			return distance * a.sum / a.count
		}
	}
	return distance
}

// worthTrying keeps the most promising fork and those close behind of which little is known.
// It adds the one that has waited longest, since the past can mislead.
func (h *history) worthTrying(forks []fork) []fork {
	var kept []fork
	stalest := -1
	for i, f := range mostPromising(forks, len(forks)) {
		seen := h.byDish[f.dish]
		if i == 0 || i < maxTried && min(seen[0].count, seen[1].count) < trusted {
			kept = append(kept, f)
		} else if stalest < 0 || h.tried[f.dish] < h.tried[forks[stalest].dish] {
			stalest = i
		}
	}
	if stalest >= 0 && len(kept) < maxTried {
		kept = append(kept, forks[stalest])
	}
	return kept
}
