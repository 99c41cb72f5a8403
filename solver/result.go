package solver

import "time"

// Result is the answer to a problem.
type Result struct {
	Optimistic  Solution
	Pessimistic Solution
	Serving           // of the optimistic order
	Unfed       []int // members who accept nothing
}

// Solution is the best order found under one model. It is always valid.
type Solution struct {
	Order Order
	Size  int   // servings
	Cost  int64 // price

	// LowerBound is a size, or with the goal Cheapest a price, that no valid order is below.
	LowerBound int64
	// Optimal says that the order meets the lower bound, and so is proven best.
	Optimal bool

	// Algorithm is the most general one that any part of the problem needed.
	Algorithm Algorithm
	// Elapsed is the time that the search took.
	Elapsed time.Duration
}

// WasteOfPessimism is the pessimistic order's size over the optimistic one's. It is 1
// when there is nobody to feed, or only one model was solved.
func (r Result) WasteOfPessimism() float64 {
	if r.Optimistic.Size == 0 || r.Pessimistic.Size == 0 {
		return 1
	}
	return float64(r.Pessimistic.Size) / float64(r.Optimistic.Size)
}
