// Package choose picks, among the orders that are equally small or equally cheap, one that
// people want to eat, and decides who gets which plate and which plates are set aside.
//
// It never proves anything: it starts from an order that the solver found, and moves only to
// valid orders of the same weight. Effort is counted in steps, so the same input gives the
// same answer on every machine.
//
// Appetites are cut into equal shares, one bit each, which turns every question about an order
// into a bipartite matching on bit sets.
package choose

import (
	"cmp"
	"slices"
)

// none stands for no share, line or dish.
const none = -1

// Kind ranks dishes by how many diets rule them out.
type Kind int

// The kinds. Meat is every dish that is not known to be vegetarian.
const (
	Vegan Kind = iota
	Vegetarian
	Meat
)

// Dish is one size of one dish on the menu.
type Dish struct {
	Meal     int   // the same small number for all sizes of a dish
	Section  int   // a small number, or 0 where sections do not matter
	Shares   int   // how many shares one of it feeds
	Weight   int64 // what the goal counts for one of it; the search never adds a dish of weight 0
	Price    int64
	Unpriced bool
	Kind     Kind
	Starter  bool // a meal, but not what most would call lunch
}

// Member is someone to feed. Dishes are named by their index.
type Member struct {
	Accepts    []int // not empty
	Favourites []int // among Accepts
	Shares     int
	Nameless   bool // accepts every dish, and no plate can be set aside for them
}

// Line is a number of one dish.
type Line struct{ Dish, Quantity int }

// Order has at most one line for a dish.
type Order []Line

// Table is a menu and the members to feed from it. It is not safe for concurrent use.
type Table struct {
	dishes  []Dish
	members []Member
	portion int // shares in a normal appetite

	// Shares are numbered member by member, those with the least choice first.
	owner []int // by share
	first []int // by member

	everyone, nameless, wishing set
	accepts, fans               []set // by dish

	popular []int // dishes, the most widely accepted first, then the cheapest
	rank    []int // by dish: its place in popular
	wished  []int // dishes, once for each member whose favourite it is

	seating seating
	work    int // rough count of machine words touched so far
}

// NewTable prepares the search. A normal appetite is portion shares.
func NewTable(dishes []Dish, members []Member, portion int) *Table {
	t := &Table{dishes: dishes, members: members, portion: portion, first: make([]int, len(members))}
	for _, m := range sortedIndexes(len(members), func(a, b int) int {
		return cmp.Compare(len(members[a].Accepts), len(members[b].Accepts))
	}) {
		t.first[m] = len(t.owner)
		for range members[m].Shares {
			t.owner = append(t.owner, m)
		}
	}
	t.everyone, t.nameless, t.wishing = t.newSet(), t.newSet(), t.newSet()
	t.accepts, t.fans = t.newSets(len(dishes)), t.newSets(len(dishes))
	for m, member := range members {
		t.wished = append(t.wished, member.Favourites...)
		for share := t.first[m]; share < t.end(m); share++ {
			t.everyone.add(share)
			if member.Nameless {
				t.nameless.add(share)
			}
			for _, dish := range member.Accepts {
				t.accepts[dish].add(share)
			}
			for _, dish := range member.Favourites {
				t.fans[dish].add(share)
				t.wishing.add(share)
			}
		}
	}
	t.rankDishes()
	t.seating = newSeating(t)
	return t
}

func (t *Table) rankDishes() {
	takers := make([]int, len(t.dishes))
	for dish := range takers {
		takers[dish] = t.accepts[dish].count()
	}
	t.popular = sortedIndexes(len(t.dishes), func(a, b int) int {
		x, y := t.dishes[a], t.dishes[b]
		return cmp.Or(cmp.Compare(takers[b], takers[a]), cmp.Compare(x.Price*int64(y.Shares), y.Price*int64(x.Shares)))
	})
	t.rank = make([]int, len(t.dishes))
	for place, dish := range t.popular {
		t.rank[dish] = place
	}
}

// end is one past the member's last share.
func (t *Table) end(member int) int { return t.first[member] + t.members[member].Shares }

func (t *Table) newSet() set { return make(set, (len(t.owner)+63)/64) }

func (t *Table) newSets(count int) []set {
	words := (len(t.owner) + 63) / 64
	backing, sets := make(set, count*words), make([]set, count)
	for i := range sets {
		sets[i] = backing[i*words : (i+1)*words]
	}
	return sets
}

func (t *Table) shares(line Line) int { return line.Quantity * t.dishes[line.Dish].Shares }

func (t *Table) weight(order Order) int64 {
	var total int64
	for _, line := range order {
		total += int64(line.Quantity) * t.dishes[line.Dish].Weight
	}
	return total
}

// add changes the quantity of a dish in place, and keeps the most widely accepted dishes first.
func (t *Table) add(order Order, dish, quantity int) Order {
	at := 0
	for at < len(order) && t.rank[order[at].Dish] < t.rank[dish] {
		at++
	}
	if at == len(order) || order[at].Dish != dish {
		return slices.Insert(order, at, Line{dish, quantity})
	}
	if order[at].Quantity += quantity; order[at].Quantity == 0 {
		return slices.Delete(order, at, at+1)
	}
	return order
}

// ranked returns a copy of the order in the sequence that add keeps.
func (t *Table) ranked(order Order) Order {
	return slices.SortedFunc(slices.Values(order), func(a, b Line) int { return t.rank[a.Dish] - t.rank[b.Dish] })
}

func sortedIndexes(count int, compare func(a, b int) int) []int {
	indexes := make([]int, count)
	for i := range indexes {
		indexes[i] = i
	}
	slices.SortStableFunc(indexes, compare)
	return indexes
}
