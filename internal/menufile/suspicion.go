package menufile

import (
	"strings"

	"github.com/plateful/plateful/internal/food"
	"github.com/plateful/plateful/internal/menufile/cell"
)

// telltales are the words that plainly name an ingredient. They never vouch for a dish; they only take a promise back.
var telltales = func() map[string]food.Ingredient {
	words := map[string]food.Ingredient{}
	for ingredient, list := range map[food.Ingredient]string{
		food.Gluten: "wheat, barley, gluten", food.Peanuts: "peanut", food.TreeNuts: "almond, cashew, walnut, pecan, hazelnut, pistachio, macadamia",
		food.Sesame: "sesame, tahini", food.Soy: "soy, soya, tofu, edamame", food.Eggs: "egg, omelette",
		food.Milk: "cheese, cheeseburger, mozzarella, parmesan, cheddar, feta, halloumi, paneer, yogurt, yoghurt",
		food.Fish: "fish, salmon, tuna, cod, anchovy, anchovies, haddock", food.Crustaceans: "prawn, shrimp, crab, lobster, scampi",
		food.Molluscs: "mussel, clam, squid, calamari, octopus", food.Mustard: "mustard", food.Celery: "celery",
		food.Pork: "pork, bacon, ham, pepperoni, prosciutto, salami, chorizo, pancetta", food.Beef: "beef, veal, brisket",
	} {
		for word := range cell.SetOf(list) {
			words[word], words[word+"s"] = ingredient, ingredient
		}
	}
	return words
}()

var (
	otherMeats = cell.SetOf("chicken, lamb, mutton, goat, duck, turkey, venison, meat")
	// imitations show that a meat or a cheese named beside them is not the real thing.
	imitations = cell.SetOf(`vegan, veggie, vegetarian, plant, mock, faux, meatless, meat free, beyond, impossible, quorn, seitan, soy, soya,
		tempeh, jackfruit, style, substitute, alternative, imitation`)
	denials   = cell.SetOf("no, not, without, non, add")
	alternate = cell.SetOf("or")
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
	nameWords := food.Words(d.Name)
	var named, animal food.Ingredients
	meat := false
	for _, text := range texts {
		all := food.Words(text)
		words := strings.Fields(all)
		// "Chicken or vegetarian" is a choice, and no imitation.
		imitated := imitations.In(all) && !alternate.In(all) || imitations.In(nameWords) && !alternate.In(nameWords)
		for i, word := range words {
			ingredient, ok := telltales[word]
			next := strings.Join(words[i+1:min(i+2, len(words))], "")
			if !ok && !otherMeats[word] || i > 0 && (denials[words[i-1]] || imitations[words[i-1]] && ingredient != food.Soy && ingredient != food.Peanuts && !strings.HasPrefix(words[i-1], "soy")) ||
				next == "free" || next == "plant" || next == "tomato" || next == "tomatoes" || next == "cheese" && word == "goat" || next == "egg" || next == "eggs" {
				continue
			}
			if ok {
				named |= food.IngredientsOf(ingredient)
			}
			if !imitated {
				meat = meat || !ok
				animal |= named
			}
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
