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
	if len(groups) == 0 {
		return nil
	}
	var sets []bitset.Set
	home := slices.Repeat([]int32{-1}, 64*len(groups[0].Accepts)) // by dish: its set
	for _, group := range groups {
		first := group.Accepts.First()
		if first < 0 || home[first] >= 0 && group.Accepts.Within(sets[home[first]]) {
			continue
		}
		joined := group.Accepts.Clone()
		for dish := range group.Accepts.All() {
			if at := home[dish]; at >= 0 && sets[at] != nil {
				joined.Unite(sets[at])
				sets[at] = nil
			}
		}
		for dish := range joined.All() {
			home[dish] = int32(len(sets))
		}
		sets = append(sets, joined)
	}
	return slices.DeleteFunc(sets, func(set bitset.Set) bool { return set == nil })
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
