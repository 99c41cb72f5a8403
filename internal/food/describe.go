package food

import (
	"fmt"
	"strings"
)

// DietText returns the dish's marks for people: "vegan", or "halal, not vegetarian". It is empty without any.
func (d Dish) DietText() string {
	parts := d.Labels.Names()
	if d.Not.Has(Vegetarian) || d.Not.Has(Pescatarian) {
		parts = append(parts, "not vegetarian")
	}
	return strings.Join(parts, ", ")
}

// AllergenText says what the dish contains, and is plain about what is not known.
func (d Dish) AllergenText() string {
	var parts []string
	if d.Contains != 0 {
		parts = append(parts, d.Contains.String())
	}
	if d.MayContain != 0 {
		parts = append(parts, "may contain "+d.MayContain.String())
	}
	free := d.FreeOf & Allergens
	switch unknown := Allergens &^ (d.Contains | d.MayContain | free); {
	case unknown == 0 && parts == nil:
		return "none"
	case unknown == 0:
	case len(unknown.List()) <= len(free.List()):
		if parts == nil {
			parts = append(parts, "none listed")
		}
		parts = append(parts, "unknown: "+unknown.String())
	case free != 0:
		parts = append(parts, "free of "+free.String(), "others unknown")
	case parts == nil:
		return "unknown"
	default:
		parts = append(parts, "others unknown")
	}
	return strings.Join(parts, "; ")
}

// Summary counts the menu: "16 dishes, 13 of them meals".
func (m Menu) Summary() string {
	switch dishes, meals := len(m.Dishes), len(m.Meals()); {
	case dishes == 1 && meals == 1:
		return "1 dish"
	case dishes == 1:
		return "1 dish, which is not a meal"
	case dishes == meals:
		return fmt.Sprintf("%d dishes", dishes)
	case meals == 1:
		return fmt.Sprintf("%d dishes, 1 of them a meal", dishes)
	default:
		return fmt.Sprintf("%d dishes, %d of them meals", dishes, meals)
	}
}
