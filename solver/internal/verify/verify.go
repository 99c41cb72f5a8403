// Package verify decides whether an order is valid. It is the check on the algorithms,
// so it imports none of their code, not even their way of grouping members.
package verify

import (
	"cmp"
	"slices"
)

// Table is the food on the table and the people around it.
type Table struct {
	ordered []int // the dishes that have servings; elsewhere a dish is an index into this
	stock   []int
	kinds   []kind
	index   map[string]int
	ticked  []byte // by the caller's dish: 1 if the member being seated accepts it
	key     []byte
}

// kind is the people who accept the same ordered dishes.
type kind struct {
	accepts string // one bit for each ordered dish
	dishes  []int
	demand  int
}

// NewTable lays a table with the given servings of each dish.
func NewTable(stock []int) *Table {
	t := &Table{ticked: make([]byte, len(stock)), index: map[string]int{}}
	for dish, servings := range stock {
		if servings > 0 {
			t.ordered, t.stock = append(t.ordered, dish), append(t.stock, servings)
		}
	}
	t.key = make([]byte, (len(t.stock)+7)/8)
	return t
}

// Seat adds a member. One who accepts nothing at all is left out.
func (t *Table) Seat(accepts []int, demand int) {
	if len(accepts) == 0 {
		return
	}
	ticked, key := t.ticked, t.key
	clear(ticked)
	clear(key)
	for _, dish := range accepts {
		ticked[dish] = 1
	}
	for place, dish := range t.ordered {
		key[place>>3] |= ticked[dish] << (place & 7)
	}
	if k, known := t.index[string(t.key)]; known {
		t.kinds[k].demand += demand
		return
	}
	k := kind{accepts: string(t.key), demand: demand, dishes: make([]int, 0, min(len(accepts), len(t.stock)))}
	for dish := range t.stock {
		if k.has(dish) {
			k.dishes = append(k.dishes, dish)
		}
	}
	t.index[k.accepts] = len(t.kinds)
	t.kinds = append(t.kinds, k)
}

func (k kind) has(dish int) bool { return k.accepts[dish>>3]&(1<<(dish&7)) != 0 }

// FeedsAll reports whether the servings can be handed out so that everyone is fed.
func (t *Table) FeedsAll() bool {
	m := newMatching(t)
	for dish, servings := range t.stock {
		m.handOut(dish, servings)
	}
	return !slices.ContainsFunc(m.hunger, func(left int) bool { return left > 0 })
}

// Safe reports whether nobody can be left without a serving: for each person, the others
// cannot take everything that the person accepts.
func (t *Table) Safe() bool {
	slices.SortStableFunc(t.kinds, func(a, b kind) int { return cmp.Compare(len(a.dishes), len(b.dishes)) })
	m := newMatching(t)
	// Each of these sets of dishes has a serving for everyone who accepts any of it,
	// so it protects whoever accepts all of it.
	var ample [][]int
	for dish, servings := range t.stock {
		for _, k := range m.fans[dish] {
			servings -= t.kinds[k].demand
		}
		if servings >= 0 {
			ample = append(ample, []int{dish})
		}
	}
	for k, victim := range t.kinds {
		protects := func(dishes []int) bool {
			return !slices.ContainsFunc(dishes, func(dish int) bool { return !victim.has(dish) })
		}
		if slices.ContainsFunc(ample, protects) {
			continue
		}
		m.reset()
		m.hunger[k]--
		if !slices.ContainsFunc(victim.dishes, func(dish int) bool { return !m.handOut(dish, t.stock[dish]) }) {
			return false
		}
		ample = append(ample, slices.Clone(m.searched))
	}
	return true
}
