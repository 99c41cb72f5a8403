package solver_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/plateful/plateful/solver"
)

var models = []solver.Model{solver.Optimistic, solver.Pessimistic}

func newRand(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 2026)) }

// shape bounds a random problem.
type shape struct{ dishes, members, serves, demand int }

func (s shape) draw(r *rand.Rand) solver.Problem {
	var p solver.Problem
	for range 1 + r.IntN(s.dishes) {
		p.Dishes = append(p.Dishes, solver.Dish{Serves: 1 + r.IntN(s.serves), Price: int64(r.IntN(12))})
	}
	density := 0.15 + 0.7*r.Float64()
	for range 1 + r.IntN(s.members) {
		member := solver.Member{Demand: 1 + r.IntN(s.demand)}
		for _, dish := range r.Perm(len(p.Dishes)) {
			if r.Float64() < density {
				member.Accepts = append(member.Accepts, dish)
			}
		}
		p.Members = append(p.Members, member)
	}
	return p
}

func randomOrder(r *rand.Rand, p solver.Problem, most int) solver.Order {
	order := make(solver.Order, len(p.Dishes))
	for dish := range order {
		order[dish] = r.IntN(most + 1)
	}
	return order
}

func stockOf(p solver.Problem, order solver.Order) []int {
	stock := make([]int, len(order))
	for dish, quantity := range order {
		stock[dish] = quantity * p.Dishes[dish].Serves
	}
	return stock
}

func hungerOf(p solver.Problem) (hunger []int, total int) {
	hunger = make([]int, len(p.Members))
	for i, member := range p.Members {
		if len(member.Accepts) > 0 {
			hunger[i] = max(member.Demand, 1)
			total += hunger[i]
		}
	}
	return hunger, total
}

// playOut tries every sequence of picks, and returns the fewest and the most servings eaten.
func playOut(p solver.Problem, stock, hunger []int) (worst, best int) {
	seen := map[string][2]int{}
	var play func() (int, int)
	play = func() (worst, best int) {
		var key []byte
		for _, n := range slices.Concat(stock, hunger) {
			key = append(key, byte(n))
		}
		if known, ok := seen[string(key)]; ok {
			return known[0], known[1]
		}
		for i, member := range p.Members {
			for _, dish := range member.Accepts {
				if hunger[i] == 0 || stock[dish] == 0 {
					continue
				}
				hunger[i], stock[dish] = hunger[i]-1, stock[dish]-1
				low, high := play()
				hunger[i], stock[dish] = hunger[i]+1, stock[dish]+1
				if best == 0 || low+1 < worst {
					worst = low + 1
				}
				best = max(best, high+1)
			}
		}
		seen[string(key)] = [2]int{worst, best}
		return worst, best
	}
	return play()
}

// oracle judges orders by looking at every set of dishes.
type oracle struct {
	solver.Problem
	sets          []int // by member
	confined, fan []int // by set: the demand that accepts only those dishes, and any of them
}

func newOracle(p solver.Problem) oracle {
	o := oracle{Problem: p, confined: make([]int, 1<<len(p.Dishes)), fan: make([]int, 1<<len(p.Dishes))}
	for _, member := range p.Members {
		own := 0
		for _, dish := range member.Accepts {
			own |= 1 << dish
		}
		if own == 0 {
			continue
		}
		o.sets = append(o.sets, own)
		for set := range o.fan {
			if own&set != 0 {
				o.fan[set] += max(member.Demand, 1)
			}
			if own&^set == 0 {
				o.confined[set] += max(member.Demand, 1)
			}
		}
	}
	return o
}

func (o oracle) valid(order solver.Order, model solver.Model) bool {
	held := make([]int, 1, len(o.fan))
	for dish, quantity := range order {
		for _, servings := range held {
			held = append(held, servings+quantity*o.Dishes[dish].Serves)
		}
	}
	if model == solver.Optimistic {
		for set, servings := range held {
			if servings < o.confined[set] {
				return false
			}
		}
		return true
	}
	for _, own := range o.sets {
		set := own
		for set != 0 && held[set] < o.fan[set] {
			set = (set - 1) & own
		}
		if set == 0 {
			return false
		}
	}
	return true
}

// best tries every order, and returns the least value and the least size at that value.
func (o oracle) best(model solver.Model, goal solver.Goal, floors solver.Order) (value int64, size int) {
	order := make(solver.Order, len(o.Dishes))
	copy(order, floors)
	value = -1
	var try func(dish int)
	try = func(dish int) {
		v, s := valueOf(o.Problem, order, goal), o.Size(order)
		if value >= 0 && (v > value || v == value && s >= size) {
			return
		}
		if dish == len(order) {
			if o.valid(order, model) {
				value, size = v, s
			}
			return
		}
		floor := order[dish]
		for try(dish + 1); order[dish]*o.Dishes[dish].Serves < o.fan[1<<dish]; try(dish + 1) {
			order[dish]++
		}
		order[dish] = floor
	}
	try(0)
	return value, size
}

func valueOf(p solver.Problem, order solver.Order, goal solver.Goal) int64 {
	if goal == solver.Cheapest {
		return p.Cost(order)
	}
	return int64(p.Size(order))
}

func solutionOf(r solver.Result, model solver.Model) solver.Solution {
	if model == solver.Optimistic {
		return r.Optimistic
	}
	return r.Pessimistic
}

func mustSolve(t testing.TB, p solver.Problem, options solver.Options) solver.Result {
	t.Helper()
	result, err := p.Solve(t.Context(), options)
	if err != nil {
		t.Fatalf("%v\n%s", err, describe(p, options))
	}
	return result
}

func describe(p solver.Problem, options solver.Options) string {
	return fmt.Sprintf("%.2000s %+v", fmt.Sprint(p), options)
}
