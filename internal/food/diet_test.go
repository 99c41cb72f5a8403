package food

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestParseDiet(t *testing.T) {
	for typed, want := range map[string]string{
		"":                                       "anything",
		"Anything":                               "anything",
		"no":                                     "anything",
		"N/A":                                    "anything",
		"no allergies":                           "anything",
		"I eat everything!":                      "anything",
		"not vegan":                              "anything",
		"non-veg":                                "anything",
		"not vegan or vegetarian":                "anything",
		"vegetarian, not vegan":                  "vegetarian",
		"vegan, no peanuts":                      "vegan, no peanuts",
		"no peanuts, vegan":                      "vegan, no peanuts",
		"no peanuts and vegan":                   "vegan, no peanuts",
		"I’m vegetarian but no eggs":             "vegetarian, no eggs",
		"vegan or vegetarian":                    "vegetarian",
		"no meat":                                "vegetarian",
		"no meat or fish":                        "vegetarian, no fish",
		"halal or vegetarian":                    "halal or vegetarian",
		"kosher (vegetarian is fine)":            "kosher or vegetarian",
		"halal, vegetarian":                      "vegetarian, halal",
		"gluten-free":                            "no gluten",
		"coeliac":                                "no gluten",
		"Gluten & dairy free":                    "no gluten, no milk",
		"pork and beef free":                     "no pork, no beef",
		"no nuts or dairy":                       "no peanuts, no milk, no tree-nuts",
		"no pork, beef, fish":                    "no fish, no pork, no beef",
		"no nuts gluten free":                    "no gluten, no peanuts, no tree-nuts",
		"allergic to sesame":                     "no sesame",
		"allergies: fish, almonds":               "no fish, no tree-nuts",
		"severe shellfish allergy":               "no crustaceans, no molluscs",
		"lactose intolerant":                     "no milk",
		"can't eat eggs/soy":                     "no eggs, no soy",
		"anything but pork":                      "no pork",
		"not spicy":                              "no spicy",
		"peanuts":                                "no peanuts",
		"double appetite":                        "anything, double appetite",
		"vegan, 1.5 portions":                    "vegan, one and a half appetite",
		"pescatarian; small appetite; no celery": "pescatarian, no celery, half appetite",
	} {
		if diet, err := ParseDiet(typed); err != nil || diet.String() != want {
			t.Errorf("ParseDiet(%q) = %q, %v; want %q", typed, diet, err, want)
		}
	}
}

func TestParseDietRefusesWhatItCouldMisread(t *testing.T) {
	for typed, want := range map[string]string{
		"vegitarian":                `did you mean "vegetarian"?`,
		"no peanutz":                `did you mean "peanuts"?`,
		"vegan, no kiwi":            `"kiwi" is not understood`,
		"no red meat":               `"red" is not understood`,
		"vegetarian, eggs ok":       `"ok" is not understood`,
		"no 🥜":                      "use words",
		"fish":                      `write "no fish"`,
		"vegetarian and fish":       `write "no fish"`,
		"vegetarian except fish":    "unclear",
		"no nuts except peanuts":    "unclear",
		"not gluten-free":           "unclear",
		"no nut allergy":            "unclear",
		"not allergic to nuts":      "unclear",
		"no vegan food":             "unclear",
		"gluten: no":                "unclear",
		"halal or kosher":           "unclear",
		"vegan, not vegetarian":     "both",
		"allergies":                 "say what",
		"half, double":              "two appetites",
		"vegan?":                    "use words",
		strings.Repeat("no ", 1000): "at most",
	} {
		if diet, err := ParseDiet(typed); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("ParseDiet(%.30q) = %q, %v; want an error with %q", typed, diet, err, want)
		}
	}
}

func TestEveryDietReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		diet := Diet{Labels: Labels(random.IntN(32)), Avoid: Ingredients(random.IntN(1 << 18)), Appetite: AllAppetites()[random.IntN(4)]}
		diet.AllowVegetarian = diet.Labels&religious != 0 && random.IntN(2) == 0
		if again, err := ParseDiet(diet.String()); err != nil || again != diet {
			t.Fatalf("%q reads back as %q, %v", diet, again, err)
		}
	}
}

func FuzzParseDiet(f *testing.F) {
	f.Add("vegan, no nuts or dairy, double appetite")
	f.Add("halal or vegetarian; not spicy. anything but pork")
	f.Fuzz(func(t *testing.T, text string) {
		if diet, err := ParseDiet(text); err == nil {
			if again, err := ParseDiet(diet.String()); err != nil || again != diet {
				t.Fatalf("%q reads back as %q, %v", diet, again, err)
			}
		}
	})
}

func TestParseAppetite(t *testing.T) {
	for typed, halves := range map[string]int{"": 2, "Half": 1, "½": 1, "0,5": 1, "1.0": 2, "1½": 3, "1.50": 3, "one-and-a-half": 3, "2x": 4, "double portion": 4, "3": 0, "20": 0, "0": 0} {
		if appetite, err := ParseAppetite(typed); (err != nil) != (halves == 0) || err == nil && appetite.Halves() != halves {
			t.Errorf("ParseAppetite(%q) = %v, %v; want %d halves", typed, appetite, err, halves)
		}
	}
}

func mustParse(t *testing.T, text string) Diet {
	t.Helper()
	diet, err := ParseDiet(text)
	if err != nil {
		t.Fatal(err)
	}
	return diet
}

func TestFit(t *testing.T) {
	vegan, vegetarian, halal := LabelsOf(Vegan), LabelsOf(Vegetarian), LabelsOf(Halal)
	peanuts := IngredientsOf(Peanuts)
	for _, test := range []struct {
		diet string
		dish Dish
		want string
	}{
		{"anything", Dish{}, "fits"},
		{"vegetarian", Dish{}, "not known to be vegetarian"},
		{"vegetarian", Dish{Labels: vegan}, "fits"},
		{"vegetarian", Dish{Not: vegan}, "not known to be vegetarian"},
		{"vegetarian", Dish{Not: vegetarian}, "conflicts"},
		{"vegetarian", Dish{Labels: vegetarian, Contains: IngredientsOf(Fish)}, "conflicts"},
		{"vegan", Dish{Labels: vegetarian}, "not known to be vegan"},
		{"vegan", Dish{Not: vegetarian}, "conflicts"},
		{"vegan", Dish{Contains: IngredientsOf(Milk)}, "conflicts"},
		{"pescatarian", Dish{Labels: vegan}, "fits"},
		{"pescatarian", Dish{Not: vegetarian}, "not known to be pescatarian"},
		{"halal", Dish{Labels: vegan}, "not known to be halal"},
		{"halal or vegetarian", Dish{Labels: vegan}, "fits"},
		{"halal or vegetarian", Dish{Labels: vegetarian, Not: halal}, "fits"},
		{"halal or vegetarian", Dish{Labels: halal, Not: vegetarian}, "fits"},
		{"halal or vegetarian", Dish{Not: halal | vegetarian}, "conflicts"},
		{"halal or vegetarian", Dish{Not: halal, Contains: IngredientsOf(Beef)}, "conflicts"},
		{"halal or vegetarian", Dish{Labels: vegan, Contains: IngredientsOf(Alcohol)}, "conflicts"},
		{"no peanuts", Dish{FreeOf: peanuts}, "fits"},
		{"no peanuts", Dish{MayContain: peanuts}, "conflicts"},
		{"no peanuts", Dish{Contains: peanuts, FreeOf: peanuts}, "conflicts"},
		{"no pork or beef", Dish{Labels: vegan}, "fits"},
		{"no pork or beef", Dish{Labels: halal}, "not known to be free of beef"},
		{"no milk", Dish{Labels: vegan}, "not known to be free of milk"},
		{"kosher, no nuts", Dish{}, "not known to be kosher or free of peanuts, tree-nuts"},
	} {
		fit, doubts := mustParse(t, test.diet).Fit(test.dish)
		if got := cmp.Or(doubts.String(), fit.String()); got != test.want || (fit == Unknown) != (doubts != Doubts{}) {
			t.Errorf("%s and %+v: %s (%s), want %s", test.diet, test.dish, fit, doubts, test.want)
		}
	}
}

func TestAccepted(t *testing.T) {
	peanuts, sesame := IngredientsOf(Peanuts), IngredientsOf(Sesame)
	dishes := []Dish{
		{Name: "Clear", Meal: true, FreeOf: peanuts | sesame}, {Name: "Unknown", Meal: true},
		{Name: "Satay", Meal: true, Contains: peanuts}, {Name: "Cola", FreeOf: peanuts},
	}
	menu, diet := NewMenu(dishes...), Diet{Avoid: peanuts}
	check := func(when string, menu Menu, diet Diet, picks Picks, want ...string) {
		t.Helper()
		var got []string
		for _, id := range menu.Accepted(diet, picks) {
			dish, _ := menu.Dish(id)
			got = append(got, dish.Name)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: accepts %v, want %v", when, got, want)
		}
	}
	check("no ticks", menu, diet, Picks{Favourites: []DishID{menu.Dishes[1].ID}}, "Clear")

	var picks Picks
	for i, dish := range menu.Dishes {
		if picks.Tick(diet, dish) != (i < 2) {
			t.Errorf("ticking %s", dish.Name)
		}
	}
	check("ticked", menu, diet, picks, "Clear", "Unknown")
	check("an allergy added later", menu, Diet{Avoid: peanuts | sesame}, picks, "Clear")
	dishes[0].FreeOf, dishes[1].MayContain = 0, peanuts
	dishes[2] = Dish{Name: "New", Meal: true, FreeOf: peanuts}
	check("a replaced menu", NewMenu(dishes...), diet, picks)
}
