package table

import (
	"slices"

	"github.com/plateful/plateful/internal/menufile/cell"
)

// people takes the first list of objects, or else the entries of a map from names.
func (t *tree) people(n *node) {
	for n.shape != scalar && len(t.records) == 0 {
		objects := slices.DeleteFunc(slices.Clone(n.children), func(child *node) bool { return child.shape == scalar })
		inner := slices.IndexFunc(objects, func(child *node) bool {
			return child.shape == list && (n.shape == list || len(objects) == 1 || containers[t.key(child.key).words]) ||
				len(objects) == 1 && containers[t.key(child.key).words] && (n.shape == object || t.best(child, cell.Name) == "" || t.hasDish(child, true) && t.holdsDishes(child))
		})
		if inner >= 0 {
			n = objects[inner]
			continue
		}
		for _, child := range n.children {
			r := record{node: child, name: child.key}
			if child.shape != object {
				r.node = &node{shape: object, line: child.line}
				if r.name == "" {
					r.name = child.text
				} else {
					r.children = []*node{{key: "diet", text: child.text, shape: child.shape, children: child.children}}
				}
			}
			t.records = append(t.records, r)
		}
		return
	}
}
