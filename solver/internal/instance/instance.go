// Package instance is the form of a problem that the algorithms work on: members merged
// into groups, and groups split into parts that share no dish.
package instance

// Dish is a dish with what the goal charges for it.
type Dish struct {
	ID     int // its index in the whole problem
	Serves int
	Cost   int64
	Floor  int // copies ordered already
}

// Copies is how many copies of a dish hold the given servings.
func Copies(servings, serves int) int { return (servings + serves - 1) / serves }
