// Package paper holds the paper's algorithms for special cases. Each takes one connected
// part without floors and returns a best order, or nil if the budget runs out first.
package paper

import (
	"slices"

	"github.com/plateful/plateful/solver/internal/instance"
)

// Tree is the containment tree of a connected laminar instance. Its nodes are the groups;
// children come before their parents, and the root is last.
type Tree struct {
	in       *instance.Instance
	children [][]int
}

// NewTree returns nil unless any two groups' dishes are nested or disjoint.
func NewTree(in *instance.Instance) *Tree {
	root := len(in.Groups) - 1
	if len(in.Groups) >= 2*len(in.Dishes) || in.Groups[root].Accepts.Len() < len(in.Dishes) {
		return nil
	}
	t := &Tree{in: in, children: make([][]int, len(in.Groups))}
	smallest := slices.Repeat([]int{root}, len(in.Dishes)) // by dish: the smallest group so far that accepts it
	for g := root - 1; g >= 0; g-- {
		parent := smallest[in.Groups[g].Accepts.First()]
		for dish := range in.Groups[g].Accepts.All() {
			if smallest[dish] != parent {
				return nil
			}
			smallest[dish] = g
		}
		t.children[parent] = append(t.children[parent], g)
	}
	return t
}

// Identical reports whether everyone accepts the same dishes.
func (t *Tree) Identical() bool { return len(t.children) == 1 }

// Chained reports whether the tree is a path.
func (t *Tree) Chained() bool {
	return !slices.ContainsFunc(t.children, func(children []int) bool { return len(children) > 1 })
}
