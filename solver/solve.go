package solver

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/plateful/plateful/solver/internal/budget"
	"github.com/plateful/plateful/solver/internal/instance"
	"github.com/plateful/plateful/solver/internal/search"
)

// Solve finds the best order under each model, working on the two at the same time.
//
// When the context ends or the effort is spent, it returns the best valid orders so far
// with their lower bounds, and no error. Otherwise the same input gives the same result.
func (p Problem) Solve(ctx context.Context, options Options) (Result, error) {
	if options.AtLeast == nil {
		options.AtLeast = make(Order, len(p.Dishes))
	}
	if err := p.validateWith(options.AtLeast); err != nil {
		return Result{}, err
	}
	if err := options.validate(); err != nil {
		return Result{}, err
	}
	crowd := p.crowd()
	result := Result{Unfed: p.unfed()}
	optimistic := func() (err error) {
		if result.Optimistic, err = p.solve(ctx, crowd, Optimistic, options); err == nil {
			result.Serving, err = p.serve(budget.New(ctx, 0), crowd, result.Optimistic.Order)
		}
		return err
	}
	pessimistic := func() (err error) {
		result.Pessimistic, err = p.solve(ctx, crowd, Pessimistic, options)
		return err
	}
	var err error
	switch options.Only {
	case Optimistic:
		err = optimistic()
	case Pessimistic:
		err = pessimistic()
	default:
		err = together(optimistic, pessimistic)
	}
	if err != nil {
		return Result{}, err
	}
	return result, nil
}

func (p Problem) solve(ctx context.Context, crowd *instance.Crowd, model Model, options Options) (Solution, error) {
	start := time.Now()
	dishes := make([]instance.Dish, len(p.Dishes))
	for i, dish := range p.Dishes {
		dishes[i] = instance.Dish{ID: i, Serves: dish.Serves, Cost: int64(dish.Serves), Floor: options.AtLeast[i]}
		if options.Goal == Cheapest {
			dishes[i].Cost = dish.Price
		}
	}
	order, bound := search.Exhaust(budget.New(ctx, options.Effort), dishes, crowd.Groups, model == Pessimistic)
	if !p.valid(order, model) {
		return Solution{}, errors.New("invalid order")
	}
	return Solution{
		Order: order, Size: p.Size(order), Cost: p.Cost(order), LowerBound: bound,
		Optimal: bound == p.value(order, options.Goal), Algorithm: Search, Elapsed: time.Since(start),
	}, nil
}

// value is what the goal minimises.
func (p Problem) value(order Order, goal Goal) int64 {
	if goal == Cheapest {
		return p.Cost(order)
	}
	return int64(p.Size(order))
}

// together runs two functions at once and returns the first one's error, or else the
// second's. A panic in either reaches the caller, who can then recover from it.
func together(first, second func() error) error {
	type outcome struct {
		err      error
		panicked string
	}
	done := make(chan outcome, 1)
	go func() {
		var out outcome
		defer func() {
			if r := recover(); r != nil {
				out.panicked = fmt.Sprint(r)
			}
			done <- out
		}()
		out.err = first()
	}()
	err := second()
	out := <-done
	if out.panicked != "" {
		panic(out.panicked)
	}
	if out.err != nil {
		return out.err
	}
	return err
}
