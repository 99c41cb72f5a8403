package plan

import (
	"errors"
	"fmt"
	"slices"

	"github.com/plateful/plateful/solver"
)

// errUnsound marks a fault of ours. Its messages name no eater, so they may be logged.
var errUnsound = errors.New("an order failed its check and was withheld")

// verifyPlan checks a plan as it will be shown against the request, and trusts no part of the search.
func (g *group) verifyPlan(plan Plan) error {
	for _, order := range plan.orders() {
		if err := g.verify(*order); err != nil {
			return fmt.Errorf("%w: %w", errUnsound, err)
		}
	}
	if len(plan.Safe.SetAside()) > 0 || plan.Cheapest != nil && len(plan.Cheapest.Safe.SetAside()) > 0 {
		return fmt.Errorf("%w: the safe order needs plates set aside", errUnsound)
	}
	return nil
}

// verify checks that the plates feed everyone from the order, and that the table is safe to
// self-serve once those marked are set aside.
func (g *group) verify(order Order) error {
	offers, lineOf := make([]offer, len(order.Lines)), make(map[Item]int, len(order.Lines))
	for i, line := range order.Lines {
		offers[i], lineOf[line.Item] = offer{Line: line, takers: g.takersOf(line.Dish)}, i
	}
	// With dishes of one share, a quantity is a stock.
	table, stock := g.forSolver(offers), make(solver.Order, len(offers))
	for i, line := range order.Lines {
		table.Dishes[i].Serves, stock[i] = 1, line.Quantity*line.Serves*g.portion
	}
	if fed, err := table.Valid(stock, solver.Optimistic); err != nil || !fed || len(order.Plates) != len(g.fed) {
		return errors.Join(errors.New("it does not feed everyone"), err)
	}
	unserved, diners := slices.Clone(stock), slices.Clone(table.Members[len(g.fed):])
	for i, plate := range order.Plates {
		eaten := 0
		for _, helping := range plate.Helpings {
			line, ordered := lineOf[helping.Item]
			shares := int(helping.Amount) * g.portion / 2
			if !ordered || !offers[line].takers.has(i) || shares < 1 || shares > unserved[line] {
				return errors.New("a plate holds what was not accepted or not ordered")
			}
			eaten, unserved[line] = eaten+shares, unserved[line]-shares
			if plate.SetAside {
				stock[line] -= shares
			}
		}
		if plate.Eater != g.fed[i].ID || eaten != g.shares(g.fed[i]) {
			return errors.New("a plate does not match its eater")
		}
		if !plate.SetAside {
			diners = append(diners, table.Members[i])
		}
	}
	table.Members = diners
	if safe, err := table.Valid(stock, solver.Pessimistic); err != nil || !safe {
		return errors.Join(errors.New("self-service can leave someone hungry"), err)
	}
	return nil
}
