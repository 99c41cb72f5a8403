package menufile

import (
	"slices"
	"strings"

	"github.com/plateful/plateful/internal/menufile/course"
)

// settleMeals decides which dishes can be somebody's lunch: by the headings, then the name, then the price.
func (r *reader) settleMeals() {
	skip := r.sharedTitles()
	headings := map[string]judgement{}
	var mealPrices []int64
	var undecided []*draft
	for _, d := range r.dishes {
		if d.mealKnown {
			continue
		}
		path := d.path[min(skip, len(d.path)):]
		key := strings.Join(path, "\n")
		if _, ok := headings[key]; !ok {
			headings[key] = judgeHeadings(path)
		}
		heading := headings[key].verdict
		verdict := course.Dish(d.Name, heading)
		d.Meal = verdict != course.NotMeal
		price, priced := d.servingPrice()
		switch {
		case verdict == course.NotMeal && (heading == course.NotMeal || heading == course.Light):
			d.doubt(notMealSection, headings[key].by)
		case verdict == course.NotMeal:
			d.doubt(notMealName, "")
		case verdict == course.Meal && priced && price > 0:
			mealPrices = append(mealPrices, price)
		case priced && (verdict == course.Undecided || d.Section == ""):
			undecided = append(undecided, d)
		}
	}
	settleByPrice(undecided, mealPrices)
}

// judgement is the verdict on some headings, and the outermost of them that gives it.
type judgement struct {
	verdict course.Verdict
	by      string
}

func judgeHeadings(path []string) judgement {
	j := judgement{verdict: course.Heading(path)}
	for depth := len(path); depth > 0 && course.Heading(path[:depth]) == j.verdict; depth-- {
		j.by = path[depth-1]
	}
	return j
}

// settleByPrice catches the drinks and sweets that go by a brand or a fancy name: they cost far less than the plain meals.
func settleByPrice(undecided []*draft, mealPrices []int64) {
	const fewestMeals = 5
	if len(mealPrices) < fewestMeals {
		return
	}
	slices.Sort(mealPrices)
	typical := mealPrices[len(mealPrices)/2]
	for _, d := range undecided {
		percent := int64(55)
		if d.Section != "" {
			percent = 33 // Its heading had the chance to say so, and did not.
		}
		if price, _ := d.servingPrice(); 100*price < percent*typical {
			d.Meal = false
			d.doubt(notMealPrice, "")
		}
	}
}

// servingPrice returns the price of a dish's dearest size, unless the menu says how many it serves, which makes it food.
func (d *draft) servingPrice() (price int64, ok bool) {
	for _, size := range d.Sizes {
		if size.Price == nil || !size.ServesAssumed {
			return 0, false
		}
		price = max(price, size.Price.Minor)
	}
	return price, true
}

// sharedTitles counts the outer headings that name the restaurant and not a
// course, such as "Joe's Coffee & Wine": every dish has them, and they stand over other headings or over plain meals.
func (r *reader) sharedTitles() int {
	first := r.dishes[0].path
	for depth, title := range first {
		if slices.ContainsFunc(r.dishes, func(d *draft) bool { return len(d.path) <= depth || d.path[depth] != title }) {
			return depth
		}
		misleads := course.Heading([]string{title}) == course.NotMeal && !course.IsHeading(title)
		if !slices.ContainsFunc(r.dishes, func(d *draft) bool {
			return len(d.path) > depth+1 || misleads && course.Dish(d.Name, course.Undecided) == course.Meal
		}) {
			return depth
		}
	}
	return len(first)
}
