// Package search finds the best order for any problem.
package search

import (
	"slices"

	"github.com/plateful/plateful/solver/internal/budget"
	"github.com/plateful/plateful/solver/internal/flow"
	"github.com/plateful/plateful/solver/internal/instance"
	"github.com/plateful/plateful/solver/internal/serving"
)

// Exhaust adds one copy at a time of a dish that someone lacks, in every way that could beat the best order.
func Exhaust(limit *budget.Budget, dishes []instance.Dish, groups []instance.Group, safe bool) (best []int, bound int64) {
	order, fans, banned := make([]int, len(dishes)), make([]int, len(dishes)), make([]bool, len(dishes))
	for _, group := range groups {
		for d := range group.Accepts.All() {
			fans[d] += group.Demand
		}
	}
	var cost, bestCost int64
	rate := 1e18
	for d, dish := range dishes {
		order[d] = dish.Floor
		cost += int64(dish.Floor) * dish.Cost
		rate = min(rate, float64(dish.Cost)/float64(dish.Serves))
	}
	var net flow.Network
	lacking := func() (wanted []int, short int) {
		stock := make([]int, len(dishes))
		net.Reset(len(dishes))
		for d, dish := range dishes {
			stock[d] = order[d] * dish.Serves
			net.Room[d] = stock[d]
		}
		for _, group := range groups {
			net.AddSource(group.Demand)
			for d := range group.Accepts.All() {
				net.Link(d, flow.Unlimited)
			}
		}
		short = instance.Demand(groups) - net.Fill()
		limit.Spend(20 * len(dishes) * len(groups))
		buffet := serving.NewBuffet(groups, stock)
		for g, group := range groups {
			if !safe {
				if net.Stuck(g) {
					wanted = slices.AppendSeq(wanted, group.Accepts.All())
				}
			} else if servings, taken := buffet.Risk(g, 1); servings == taken && (wanted == nil || group.Accepts.Len() < len(wanted)) {
				wanted = slices.Collect(group.Accepts.All())
			}
		}
		slices.Sort(wanted)
		wanted = slices.Compact(wanted)
		slices.SortStableFunc(wanted, func(a, b int) int { return fans[b] - fans[a] })
		return wanted, short
	}
	var visit func()
	visit = func() {
		wanted, short := lacking()
		if best != nil && cost+int64(rate*float64(short)) >= bestCost {
			return
		}
		if wanted == nil {
			best, bestCost = slices.Clone(order), cost
		}
		var mine []int
		for _, d := range wanted {
			if banned[d] || order[d]*dishes[d].Serves >= fans[d] || best != nil && limit.Spent() {
				continue
			}
			order[d]++
			cost += dishes[d].Cost
			visit()
			order[d]--
			cost -= dishes[d].Cost
			banned[d], mine = true, append(mine, d)
		}
		for _, d := range mine {
			banned[d] = false
		}
	}
	_, short := lacking()
	visit()
	if limit.Spent() {
		return best, cost + int64(rate*float64(short))
	}
	return best, bestCost
}
