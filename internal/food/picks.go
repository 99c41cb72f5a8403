package food

import "slices"

// Picks is what a member chose on one menu.
type Picks struct {
	// Ticks holds the dishes that the member accepts, each with the doubts shown when it was ticked.
	Ticks      map[DishID]Doubts `json:"ticks,omitempty"`
	Favourites []DishID          `json:"favourites,omitempty"`
}

// Tick accepts a dish with the doubts that it has for the diet now. It
// reports false, and changes nothing, for a dish that conflicts or is not a meal.
func (p *Picks) Tick(diet Diet, dish Dish) bool {
	fit, doubts := diet.Fit(dish)
	if fit == Conflicts || !dish.Meal {
		return false
	}
	if p.Ticks == nil {
		p.Ticks = map[DishID]Doubts{}
	}
	p.Ticks[dish.ID] = doubts
	return true
}

// Favour marks a dish as a favourite. That alone does not accept it.
func (p *Picks) Favour(id DishID) {
	if !slices.Contains(p.Favourites, id) {
		p.Favourites = append(p.Favourites, id)
	}
}

// Accepted returns the meals that a member may be given, in the menu's order.
// With no ticks those are the meals that fit. With ticks they are the ticked
// meals that do not conflict and raise no doubt beyond those seen when ticked,
// so neither a new allergy nor a new menu slips through an old tick.
func (m Menu) Accepted(diet Diet, picks Picks) []DishID {
	var accepted []DishID
	for _, dish := range m.Dishes {
		seen, ticked := picks.Ticks[dish.ID]
		if !dish.Meal || !ticked && len(picks.Ticks) > 0 {
			continue
		}
		if fit, doubts := diet.Fit(dish); fit != Conflicts && doubts.Within(seen) {
			accepted = append(accepted, dish.ID)
		}
	}
	return accepted
}
