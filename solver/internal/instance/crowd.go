package instance

import "github.com/plateful/plateful/solver/internal/bitset"

// Group stands for all the members who accept exactly the same dishes.
type Group struct {
	Accepts bitset.Set
	Demand  int
}

// Demand is the groups' total.
func Demand(groups []Group) int {
	total := 0
	for _, group := range groups {
		total += group.Demand
	}
	return total
}

// Crowd merges members into groups, in order of first appearance.
type Crowd struct {
	Groups  []Group
	GroupOf []int // by member; -1 for one who accepts nothing

	index map[string]int
	set   bitset.Set
	key   []byte
}

// NewCrowd returns an empty crowd with room for the given number of members.
func NewCrowd(dishes, members int) *Crowd {
	room := min(members, 128)
	return &Crowd{
		Groups:  make([]Group, 0, room),
		GroupOf: make([]int, 0, members),
		index:   make(map[string]int, room),
		set:     bitset.New(dishes),
	}
}

// Add adds a member.
func (c *Crowd) Add(accepts []int, demand int) {
	if len(accepts) == 0 {
		c.GroupOf = append(c.GroupOf, -1)
		return
	}
	c.set.Assign(accepts)
	c.AddSet(c.set, demand)
}

// AddSet adds a member who accepts a set of dishes, which may be empty. It keeps no hold of the set.
func (c *Crowd) AddSet(accepts bitset.Set, demand int) {
	c.key = accepts.AppendKey(c.key[:0])
	group, known := c.index[string(c.key)]
	if !known {
		group = len(c.Groups)
		c.index[string(c.key)] = group
		c.Groups = append(c.Groups, Group{Accepts: accepts.Clone()})
	}
	c.Groups[group].Demand += demand
	c.GroupOf = append(c.GroupOf, group)
}

// Project regroups by the kept dishes alone. The given groups are the members of the result.
func Project(groups []Group, kept bitset.Set) *Crowd {
	crowd := NewCrowd(64*len(kept), len(groups))
	for _, group := range groups {
		copy(crowd.set, group.Accepts)
		crowd.set.Keep(kept)
		crowd.AddSet(crowd.set, group.Demand)
	}
	return crowd
}
