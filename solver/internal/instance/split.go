package instance

import (
	"slices"

	"github.com/plateful/plateful/solver/internal/bitset"
)

// Parts splits the instance into parts that no group links, leaving out dishes that nobody accepts.
func (in *Instance) Parts() []*Instance {
	var parts []*Instance
	for _, dishes := range Linked(in.Groups) {
		parts = append(parts, in.Restrict(dishes))
	}
	return parts
}

// Linked returns the smallest disjoint sets of dishes such that each group's dishes lie in one.
func Linked(groups []Group) []bitset.Set {
	var sets []bitset.Set
	for _, group := range groups {
		var home bitset.Set
		sets = slices.DeleteFunc(sets, func(set bitset.Set) bool {
			if !set.Meets(group.Accepts) {
				return false
			}
			if home == nil {
				home = set
				home.Unite(group.Accepts)
				return false
			}
			home.Unite(set)
			return true
		})
		if home == nil {
			sets = append(sets, group.Accepts.Clone())
		}
	}
	return sets
}

// Restrict returns the instance on the kept dishes alone, without the groups that accept none of them.
func (in *Instance) Restrict(kept bitset.Set) *Instance {
	count := kept.Len()
	if count == len(in.Dishes) {
		return in
	}
	dishes, touched := make([]Dish, 0, count), bitset.New(len(in.Groups))
	for dish := range kept.All() {
		dishes = append(dishes, in.Dishes[dish])
		touched.Unite(in.Fans[dish])
	}
	crowd := NewCrowd(count, touched.Len())
	for g := range touched.All() {
		in.Groups[g].Accepts.Compress(kept, crowd.set)
		crowd.AddSet(crowd.set, in.Groups[g].Demand)
	}
	return New(dishes, crowd.Groups)
}
