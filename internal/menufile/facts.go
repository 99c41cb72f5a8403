package menufile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plateful/plateful/internal/food"
	"github.com/plateful/plateful/internal/menufile/cell"
	"github.com/plateful/plateful/internal/menufile/table"
)

// europeanOnly are the allergens that American lists leave out.
var europeanOnly = food.IngredientsOf(food.Celery, food.Mustard, food.Sulphites, food.Lupin, food.Molluscs)

// explicit returns what text names, not counting the molluscs in "shellfish" and "seafood", which American lists do have.
func explicit(text string) food.Ingredients {
	if !cell.HasLetter(text) {
		return 0
	}
	return cell.Named(cell.SetOf("shellfish, shell, seafood, sea, oyster, clam, mussel, scallop, squid").Without(food.Words(text)))
}

// readFacts reads the row's columns of diet marks and allergens.
func (r *rowReader) readFacts(d *draft, row table.Row) {
	ragged := r.ragged(row)
	var said cell.Facts
	var cleared food.Ingredients
	marked, unlisted := false, false
	for _, c := range r.layout.columns {
		text := row.Cell(c.index)
		var facts cell.Facts
		switch c.Role {
		case cell.Marks, cell.Tags:
			if facts = remembered(r.marks, text, r.legend.Marks); facts.Unknown != "" && c.Role == cell.Marks {
				d.doubt(unknownMark, facts.Unknown)
			}
			if facts.Unknown = ""; ragged && r.inPlace(row, c) {
				d.facts.Add(cell.Facts{Labels: facts.Labels, Guessed: facts.Guessed})
			}
		case cell.Mark:
			facts = r.readMark(d, c, text)
		case cell.Allergens, cell.Contains:
			facts = r.list(text)
			if c.Role == cell.Contains && r.layout.has(cell.FreeOf) {
				facts.Listed = false
			} else if text == "" || cell.YesNo(text) == cell.Blank {
				d.blank = food.Allergens
			} else if !facts.Listed {
				unlisted = true
			}
		case cell.MayContain:
			list := r.list(text)
			facts = cell.Facts{MayContain: list.Contains | list.MayContain, Unknown: list.Unknown}
		case cell.FreeOf:
			facts = r.legend.FreeList(text)
		case cell.Traces:
			if answer := cell.YesNo(text); answer != cell.Blank && answer != cell.No {
				facts.MayContain = c.Named
			}
		case cell.Matrix:
			answer := cell.YesNo(text)
			if facts = matrixCell(c, text, answer); answer == cell.Blank && c.blankClears {
				cleared |= c.Whole
			}
			marked = marked || answer != cell.Blank && answer != cell.Unsure && c.Named&food.Allergens != 0
		}
		said.Add(facts)
	}
	if ragged {
		d.facts.Add(cell.Facts{Not: said.Not, Doubted: ^food.Ingredients(0)})
		d.facts.Listed, d.facts.FreeOf, d.blank = false, 0, 0
		d.doubt(raggedRow, fmt.Sprintf("%d fields where the header has %d", len(row.Cells), r.named))
		return
	}
	// A row of a matrix without a single mark may just not have been filled in.
	if marked && !r.spoiled(row) {
		said.FreeOf |= cleared
	} else if !marked {
		d.blank |= cleared
	}
	if d.facts.Add(said); unlisted {
		d.facts.Listed, d.blank = false, 0
	}
}

// remembered reads a cell once for all the rows that repeat it.
func remembered(memory map[string]cell.Facts, text string, read func(string) cell.Facts) cell.Facts {
	facts, ok := memory[text]
	if !ok {
		if len(text) > longestNote {
			return cell.Facts{Unknown: text, Doubted: ^food.Ingredients(0)}
		}
		facts = read(text)
		memory[text] = facts
	}
	return facts
}

func (r *reader) list(text string) cell.Facts {
	return remembered(r.lists, text, func(text string) cell.Facts {
		facts := r.legend.List(text)
		if (facts.Contains|facts.MayContain)&europeanOnly != 0 {
			r.mentioned |= explicit(text)
		}
		return facts
	})
}

// inPlace reports whether a cell of a ragged row is still under its header: no free text comes before it, and the numbers before it are numbers.
func (r *rowReader) inPlace(row table.Row, cellOf column) bool {
	anchored := false
	for _, c := range r.layout.columns {
		switch text := row.Cell(c.index); {
		case c.index >= cellOf.index:
		case c.Role == cell.Description, c.Role == cell.Price && text != "" && !cell.IsPrice(text):
			return false
		case c.Role == cell.Price && text != "":
			anchored = true
		}
	}
	return !row.Broken && (anchored || len(row.Cells) < r.named)
}

// spoiled reports whether a matrix row holds a remark such as "ask staff" or "varies daily", which speaks for the blanks beside it too.
func (r *rowReader) spoiled(row table.Row) bool {
	return slices.ContainsFunc(r.layout.columns, func(c column) bool {
		text := row.Cell(c.index)
		return c.Role == cell.Matrix && len(text) > 3 && openRemarks.In(food.Words(text))
	})
}

var openRemarks = cell.SetOf("ask, see, check, varies, vary, daily, depends, refer, changes, speak")

func matrixCell(c column, text string, answer cell.Answer) cell.Facts {
	switch {
	case answer == cell.Blank:
		return cell.Facts{}
	case answer == cell.Unsure:
		return cell.Facts{Doubted: c.Named}
	case answer == cell.No:
		return cell.Facts{FreeOf: c.Whole}
	case answer == cell.Yes, c.Named.Has(food.Spicy) && !strings.EqualFold(text, "mild"):
		return cell.Facts{Contains: c.Named}
	}
	// A matrix may name the cereal or the nut in place of a tick.
	if facts := new(cell.Legend).List(text); facts.Listed && facts.Contains&c.Named != 0 {
		return cell.Facts{Contains: facts.Contains}
	}
	return cell.Facts{MayContain: c.Named}
}

// readMark reads a yes-or-no column such as "vegan" or "gluten free".
func (r *rowReader) readMark(d *draft, c column, text string) cell.Facts {
	mark := remembered(r.marks, c.Mark, r.legend.Marks)
	mark.Unknown = ""
	switch cell.YesNo(text) {
	case cell.Yes:
		return mark
	case cell.No:
		return cell.Facts{Not: mark.Labels, MayContain: mark.FreeOf}
	case cell.Other:
		facts := remembered(r.marks, text, r.legend.Marks)
		if facts.Unknown != "" {
			d.doubt(unknownMark, facts.Unknown)
			return cell.Facts{Doubted: mark.FreeOf}
		}
		if facts.Guessed != "" && mark.Labels != 0 && mark.Guessed == "" {
			return mark // "V" in the column headed "Vegan"
		}
		return facts
	}
	return cell.Facts{}
}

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
