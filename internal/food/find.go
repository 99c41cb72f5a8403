package food

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plateful/plateful/internal/match"
)

// Find returns the dish that typed names. The error is a sentence to show, with a suggestion.
func (m Menu) Find(typed string) (Dish, error) { return m.Finder().Find(typed) }

// FindList returns the dishes of a typed list, each once.
func (m Menu) FindList(typed string) ([]Dish, error) { return m.Finder().FindList(typed) }

// Finder looks up many names in one menu without reading it again each time.
type Finder struct {
	dishes       []Dish
	exact, loose map[string][]int
	// mostParts is the most pieces that list separators cut any title into.
	mostParts int
}

// Finder indexes the menu's dishes by name.
func (m Menu) Finder() Finder {
	f := Finder{dishes: m.Dishes, exact: map[string][]int{}, loose: map[string][]int{}, mostParts: 1}
	for i, dish := range m.Dishes {
		names := []string{dish.Title()}
		if dish.Qualifier != "" {
			names = append(names, dish.Name)
		}
		for _, name := range names {
			exact, loose := match.Fold(name), Words(name)
			f.exact[exact] = append(f.exact[exact], i)
			f.loose[loose] = append(f.loose[loose], i)
		}
		f.mostParts = max(f.mostParts, len(splitList(dish.Title())))
	}
	return f
}

func (f Finder) lookup(typed string) []int {
	if found := f.exact[match.Fold(typed)]; found != nil {
		return found
	}
	if words := Words(typed); words != "" {
		return f.loose[words]
	}
	return nil
}

// Find is Menu.Find. Letter case, accents and punctuation make no difference.
func (f Finder) Find(typed string) (Dish, error) {
	const mostChoices = 5
	found := f.lookup(typed)
	if len(found) == 1 {
		return f.dishes[found[0]], nil
	}
	var titles []string
	if len(found) > 1 {
		for _, i := range found[:min(len(found), mostChoices)] {
			titles = append(titles, `"`+f.dishes[i].Title()+`"`)
		}
		return Dish{}, fmt.Errorf("%s names %d dishes; write %s", Quote(typed), len(found), strings.Join(titles, " or "))
	}
	for _, dish := range f.dishes {
		titles = append(titles, dish.Title())
	}
	if closest, ok := match.Closest(typed, titles); ok {
		return Dish{}, fmt.Errorf(`%s is not on the menu; did you mean "%s"?`, Quote(typed), closest)
	}
	return Dish{}, fmt.Errorf("%s is not on the menu", Quote(typed))
}

// FindList reads names between commas, semicolons or line breaks. A name may
// itself hold commas: the reading that accounts for the whole list wins, the
// longest names first.
func (f Finder) FindList(typed string) ([]Dish, error) {
	parts := splitList(typed)
	// take[i] is how many parts make up the name that starts at i, and lost[i] how many from i on name nothing.
	take, lost := make([]int, len(parts)), make([]int, len(parts)+1)
	for i := len(parts) - 1; i >= 0; i-- {
		take[i], lost[i] = 1, lost[i+1]+1
		for n := 1; n <= min(f.mostParts, len(parts)-i); n++ {
			if lost[i+n] <= lost[i] && f.lookup(strings.Join(parts[i:i+n], ", ")) != nil {
				take[i], lost[i] = n, lost[i+n]
			}
		}
	}
	var dishes []Dish
	for i := 0; i < len(parts); i += take[i] {
		dish, err := f.Find(strings.Join(parts[i:i+take[i]], ", "))
		if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(dishes, func(d Dish) bool { return d.ID == dish.ID }) {
			dishes = append(dishes, dish)
		}
	}
	return dishes, nil
}

func splitList(typed string) (parts []string) {
	for part := range strings.FieldsFuncSeq(typed, func(r rune) bool { return strings.ContainsRune(",;|\n，、", r) }) {
		if part = strings.TrimSpace(part); part != "" {
			parts = append(parts, part)
		}
	}
	return parts
}
