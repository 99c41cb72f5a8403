package menufile

import (
	"slices"
	"strings"

	"github.com/plateful/plateful/internal/food"
	"github.com/plateful/plateful/internal/menufile/cell"
)

// telltales are the words that plainly name an ingredient. They never vouch for a dish; they only take a promise back.
var telltales = func() map[string]food.Ingredient {
	words := map[string]food.Ingredient{}
	for ingredient, list := range map[food.Ingredient]string{
		food.Gluten: "wheat, barley, gluten", food.Peanuts: "peanut, erdnuss, erdnusse, cacahuete, arachide, arachidi, pinda", food.TreeNuts: "almond, cashew, walnut, pecan, hazelnut, pistachio, macadamia, " +
			"walnusse, haselnusse, amande, noisette, almendra, nueces, mandorle, nocciole, noci, walnoten",
		food.Sesame: "sesame, tahini", food.Soy: "soy, soya, tofu, edamame", food.Eggs: "egg, omelette",
		food.Milk: "cheese, cheeseburger, mozzarella, parmesan, cheddar, feta, halloumi, paneer, yogurt, yoghurt",
		food.Fish: "fish, salmon, tuna, cod, anchovy, anchovies, haddock, lachs, thunfisch, saumon, thon, atun, tonno, salmone, zalm, tonijn", food.Crustaceans: "prawn, shrimp, crab, lobster, scampi",
		food.Molluscs: "mussel, clam, squid, calamari, octopus", food.Mustard: "mustard", food.Celery: "celery",
		food.Pork: "pork, bacon, ham, pepperoni, prosciutto, salami, chorizo, pancetta, " +
			"speck, schinken, jambon, lardon, porc, jamon, cerdo, guanciale, spek", food.Beef: "beef, veal, brisket",
	} {
		for word := range cell.SetOf(list) {
			words[word], words[word+"s"] = ingredient, ingredient
		}
	}
	return words
}()

var (
	otherMeats = cell.SetOf("chicken, lamb, mutton, goat, duck, turkey, venison, meat, hahnchen, huhn, poulet, canard, agneau, pollo, cordero, agnello, kip")
	// imitations show that a meat named anywhere beside them is not the real thing, and imitators that the next word is not.
	imitations = cell.SetOf("vegan, veggie, vegetarian, plant based, mock, faux, meatless, meat free, beyond, impossible, quorn, seitan, jackfruit, " +
		"vegane, veganer, veganem, veganes, vegetarischer, vegetarische, vegetal, vegano, vega")
	imitators = cell.SetOf("vegan, veggie, vegetarian, based, mock, faux, meatless, tofu, tempeh")
	denials   = cell.SetOf("no, not, without, non, add, ohne, sans, sin, senza, zonder")
	// falseFriends follow a word and change it: "egg free", "beef tomato".
	falseFriends = cell.SetOf("free, style, substitute, alternative, egg plant, beef tomato, beef tomatoes, goat cheese, duck egg, lamb lettuce")
)

// heedName withdraws what the dish's own name or description belies, such as a
// "Peanut curry" whose list has no peanuts, or a "Chicken wrap" marked vegetarian.
func (d *draft) heedName() {
	if d.FreeOf == 0 && d.Labels == 0 {
		return
	}
	texts := []string{d.Name, d.description}
	for _, size := range d.Sizes {
		texts = append(texts, size.Name)
	}
	var named, animal food.Ingredients
	meat, imitationByName := false, isImitation(food.Words(d.Name))
	for _, text := range texts {
		words := food.Words(text)
		ingredients, otherMeat := tellsOf(strings.Fields(words))
		if named |= ingredients; (ingredients != 0 || otherMeat) && !imitationByName && !isImitation(words) {
			animal, meat = animal|ingredients, meat || otherMeat
		}
	}
	if d.Labels.Has(food.Vegan) {
		// Vegan dishes are often named for the cheese or egg that they imitate.
		named &^= food.IngredientsOf(food.Milk, food.Eggs)
		animal &^= food.IngredientsOf(food.Milk, food.Eggs)
	}
	if belied := d.FreeOf & named; belied != 0 {
		d.FreeOf &^= belied
		d.doubt(beliedList, belied.String())
	}
	for _, label := range d.Labels.List() {
		if label <= food.Pescatarian && (meat || animal&label.Excludes() != 0) {
			d.Labels &^= food.LabelsOf(label)
			d.doubt(beliedMark, label.String())
		}
	}
}

// isImitation is false for "chicken or vegetarian", which is a choice.
func isImitation(words string) bool { return imitations.In(words) && !strings.Contains(words, " or ") }

// tellsOf returns the ingredients that words name as present, and whether they name another meat.
func tellsOf(words []string) (named food.Ingredients, meat bool) {
	padded := slices.Concat([]string{""}, words, []string{""})
	for i, word := range words {
		before, after := padded[i], padded[i+2]
		ingredient, known := telltales[word]
		isPlant := known && !food.Vegan.Excludes().Has(ingredient)
		switch {
		case !known && !otherMeats[word], denials[before], falseFriends[after], falseFriends[word+" "+after], imitators[before] && !isPlant:
		case known:
			named |= food.IngredientsOf(ingredient)
		default:
			meat = true
		}
	}
	return named, meat
}
