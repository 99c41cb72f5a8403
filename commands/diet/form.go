package diet

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/plateful/plateful/bot"
	"github.com/plateful/plateful/internal/food"
)

const allowVegetarian = "or-vegetarian"

func openEdit(ctx context.Context, r *bot.Request) (bot.Form, error) {
	diet, _, err := load(ctx, r)
	labels := append(choices(food.AllLabels(), diet.Labels.Has), bot.Choice{
		Value: allowVegetarian, Label: "Vegetarian will do for halal or kosher", Chosen: diet.AllowVegetarian,
	})
	return bot.Form{
		Title: "Your diet", Submit: "Save",
		Intro: "Only you can see this. You get a dish only if the menu says that it fits, or if you tick it yourself.",
		Fields: []bot.Field{
			{Name: "diet", Kind: bot.ManyChoices, Label: "Diet", Hint: "Leave it empty if you eat anything.", Choices: labels},
			{Name: "avoid", Kind: bot.ManyChoices, Label: "Things to avoid", Hint: "The 14 allergens, and pork, beef, alcohol and spicy food.",
				Choices: choices(food.AllIngredients(), diet.Avoid.Has)},
			{Name: "appetite", Kind: bot.OneChoice, Label: "Appetite",
				Choices: choices(food.AllAppetites(), func(a food.Appetite) bool { return a == diet.Appetite })},
		},
	}, err
}

func choices[T fmt.Stringer](all []T, chosen func(T) bool) []bot.Choice {
	list := make([]bot.Choice, len(all))
	for i, item := range all {
		name := item.String()
		label := strings.ToUpper(name[:1]) + strings.ReplaceAll(name[1:], "-", " ")
		list[i] = bot.Choice{Value: name, Label: label, Chosen: chosen(item)}
	}
	return list
}

func submitEdit(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	return change(ctx, r, func(diet food.Diet) (food.Diet, error) {
		before := diet.Labels.Names()
		if diet.AllowVegetarian {
			before = append(before, allowVegetarian)
		}
		names := r.Answers.Chosen("diet", before)
		labels, err := named(food.AllLabels(), slices.DeleteFunc(slices.Clone(names), func(n string) bool { return n == allowVegetarian }))
		if err != nil {
			return diet, err
		}
		avoid, err := named(food.AllIngredients(), r.Answers.Chosen("avoid", diet.Avoid.Names()))
		if err != nil {
			return diet, err
		}
		appetites, err := named(food.AllAppetites(), r.Answers.Chosen("appetite", []string{diet.Appetite.String()}))
		diet = food.Diet{Labels: food.LabelsOf(labels...), Avoid: food.IngredientsOf(avoid...)}
		diet.AllowVegetarian = slices.Contains(names, allowVegetarian) && (diet.Labels.Has(food.Halal) || diet.Labels.Has(food.Kosher))
		if len(appetites) > 0 {
			diet.Appetite = appetites[0]
		}
		return diet, err
	})
}

// named looks up a form's answers. One that it does not know is refused, never dropped.
func named[T fmt.Stringer](all []T, names []string) ([]T, error) {
	var items []T
	for _, name := range names {
		i := slices.IndexFunc(all, func(item T) bool { return item.String() == name })
		if i < 0 {
			return nil, bot.Refuse("%s is not one of the choices, so your diet is unchanged.", food.Quote(name))
		}
		items = append(items, all[i])
	}
	return items, nil
}
