package menufile

import (
	"strings"

	"github.com/plateful/plateful/internal/food"
)

// declarable returns the allergens that a complete list in this file speaks for.
func (r *reader) declarable() food.Ingredients {
	if r.mentioned&europeanOnly == 0 {
		return food.Allergens &^ europeanOnly
	}
	return food.Allergens
}

// declare turns each complete list into what it frees the dish of, less what the file's notes take back.
func (r *reader) declare() {
	traces, at := r.traces()
	taken := food.Ingredients(0)
	for _, d := range r.dishes {
		if strings.Contains(d.description, "llerg") && d.facts.Listed {
			r.mentioned |= d.facts.Contains & europeanOnly &^ food.IngredientsOf(food.Molluscs)
		}
	}
	for _, d := range r.dishes {
		facts := &d.facts
		switch {
		case facts.Unknown != "":
			d.doubt(unknownWord, facts.Unknown)
			facts.FreeOf &^= food.Allergens
		case facts.Listed:
			facts.FreeOf |= r.declarable()
		case d.blank == food.Allergens && r.answers.blankIsNone:
			facts.FreeOf |= r.declarable()
		case r.answers.blankIsNone:
			facts.FreeOf |= d.blank
		case d.blank != 0 && facts.FreeOf&food.Allergens == 0:
			d.doubt(blankList, "")
		}
		if !d.literal {
			taken |= facts.FreeOf & traces &^ facts.Contains
			facts.MayContain |= facts.FreeOf & traces
		}
	}
	if taken != 0 {
		r.remark(at, Setting{}, "a note warns of traces, so no dish counts as free of %s", taken)
	}
}

// settleFacts gives each dish the cautious reading of all that is said of it.
func (r *reader) settleFacts() {
	for _, d := range r.dishes {
		facts := d.facts
		d.Contains, d.MayContain = facts.Contains, facts.MayContain&^facts.Contains
		d.FreeOf = facts.FreeOf &^ (facts.Contains | facts.MayContain | facts.Doubted)
		d.Labels, d.Not = facts.Labels, facts.Not
		if facts.Guessed != "" && !d.Labels.Has(food.Vegan) {
			d.doubt(guessedMark, facts.Guessed)
		}
		if facts.Unread != "" {
			d.doubt(unknownMark, facts.Unread)
		}
		if !d.literal {
			d.heedName()
		}
		d.dropContradictedMarks()
	}
}

func (d *draft) dropContradictedMarks() {
	kept := food.Labels(0)
	for _, label := range d.Labels.List() {
		if (food.Dish{Labels: food.LabelsOf(label), Not: d.Not, Contains: d.Contains}).Suits().Has(label) {
			kept |= food.LabelsOf(label)
		}
	}
	if kept != d.Labels {
		d.doubt(contradiction, (d.Labels &^ kept).String())
	}
	d.Labels = kept
}
