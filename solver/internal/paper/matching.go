package paper

import (
	"slices"

	"github.com/plateful/plateful/solver/internal/budget"
	"github.com/plateful/plateful/solver/internal/instance"
)

// Pairable reports whether Matching applies: every dish serves one or two, and costs what it serves.
func Pairable(in *instance.Instance) bool {
	return !slices.ContainsFunc(in.Dishes, func(dish instance.Dish) bool {
		return dish.Serves > 2 || dish.Cost != int64(dish.Serves)
	})
}

// Matching finds the smallest optimistic order by pairing members who can share a dish.
// A serving is wasted only on a member who has no partner and accepts no single portion,
// so it finds a matching that leaves out the fewest of those.
func Matching(limit *budget.Budget, in *instance.Instance) []int {
	order := make([]int, len(in.Dishes))
	graph := pairing{dishes: make([][]int, len(in.Dishes))}
	var fallback []int // by vertex: what to order if it has no partner
	for _, group := range in.Groups {
		var doubles []int
		alone := group.Accepts.First()
		for dish := range group.Accepts.All() {
			if in.Dishes[dish].Serves == 2 {
				doubles = append(doubles, dish)
			} else {
				alone = dish
			}
		}
		// A group need share each dish with an outsider only once. The rest pair among themselves.
		inner := max(group.Demand-len(doubles), 0) / 2
		order[alone] += inner * 2 / in.Dishes[alone].Serves
		for range group.Demand - 2*inner {
			graph.add(doubles, in.Dishes[alone].Serves == 1)
			fallback = append(fallback, alone)
		}
	}
	if !graph.match(limit) {
		return nil
	}
	for v, vertex := range graph.vertices {
		if vertex.mate == none {
			order[fallback[v]]++
		} else if v < vertex.mate {
			theirs := graph.vertices[vertex.mate].dishes
			shared := slices.IndexFunc(vertex.dishes, func(dish int) bool { return slices.Contains(theirs, dish) })
			order[vertex.dishes[shared]]++
		}
	}
	return order
}
