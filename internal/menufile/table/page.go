package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/plateful/plateful/internal/food"
	"github.com/plateful/plateful/internal/menufile/cell"
	"github.com/plateful/plateful/internal/menufile/course"
)

const (
	// longestLine is as much of a paragraph as is read.
	longestLine = 4000
	// mostNameWords tells a name from a sentence.
	mostNameWords = 14
	// plainLevel is the level of a heading that is not marked as one.
	plainLevel = 7
)

// block is one line of a page, or one table.
type block struct {
	line int
	text string
	// level is that of a marked heading, and 0 for the rest.
	level                  int
	bullet, bold, afterGap bool
	table                  *Table
	dish                   dishLine
	// sizes is set for a line that heads columns of prices.
	sizes []string
	// taken is set for a line whose price has gone to the dish above it.
	taken bool
}

// page turns the lines of a text or a web page into dishes, headings and notes.
type page struct {
	blocks []block
	kept   budget
	prose  int
	err    error
}

func (p *page) add(b block) {
	if len(p.blocks) == MaxRows {
		p.err = errTooManyRows
	}
	if p.prose += len(b.text); p.prose > MaxProse {
		p.err = fmt.Errorf("the file has more than %d MB of running text", MaxProse>>20)
	}
	if b.text = cell.PlainDigits(b.text); b.table != nil || b.text != "" {
		p.blocks = append(p.blocks, b)
	}
}

func (p *page) addRow(table *Table, row Row) {
	var err error
	if row.Cells, err = p.kept.keep(row.Cells); err != nil {
		p.err = Error{row.Line, err.Error()}
	} else if row.Cells != nil {
		table.Rows = append(table.Rows, row)
	}
}

func (p *page) document() (Document, error) {
	if p.err != nil {
		return Document{}, p.err
	}
	for i := range p.blocks {
		b := &p.blocks[i]
		if b.dish, _ = splitDishLine(b.text); b.dish.price == "" {
			b.text, b.sizes = cutSizes(b.text)
		}
	}
	remarks := p.barePrices()
	p.joinPrices()
	p.sharePrices()
	// Where nothing has a price, a bulleted list is the menu.
	unpriced := !slices.ContainsFunc(p.blocks, func(b block) bool { return b.table != nil || b.dish.price != "" })
	var (
		document = Document{Remarks: remarks}
		dishes   = Table{Keys: []string{"name", "price", "description", "size"}}
		headings []block
		path     []string
		// sizes are those that the last line such as "PASTA  Half  Full" gave to the prices below it.
		sizes []string
		// described is set while further lines describe the last dish.
		described bool
	)
	// enter ends the sections at the heading's level and below, and opens its own if it has text.
	enter := func(heading block) {
		headings, path = append(slices.DeleteFunc(headings, func(h block) bool { return h.level >= heading.level }), heading), nil
		for _, h := range headings {
			if h.text != "" {
				path = append(path, strings.TrimSuffix(h.text, ":"))
			}
		}
	}
	for i, b := range p.blocks {
		if unpriced && b.bullet && isName(b.text) {
			b.dish.name, b.dish.description = splitDescription(b.text)
		}
		note := Note{Line: b.line, Text: b.text, Path: path}
		switch {
		case b.table != nil:
			for i := range b.table.Rows {
				b.table.Rows[i].Path = path
			}
			document.Tables, described = append(document.Tables, *b.table), false
		case b.dish.name != "":
			if b.level > 0 {
				enter(block{level: b.level})
			}
			row := Row{Line: b.line, Cells: []string{b.dish.name, b.dish.price, b.dish.description}, Path: path}
			if len(sizes) > 0 && len(cell.Offers(b.dish.price, "")) == len(sizes) {
				row.Cells = append(row.Cells, strings.Join(sizes, ";"))
			}
			dishes.Rows, described = append(dishes.Rows, row), true
			if others := strings.Trim(b.dish.description, "/ \n"); cell.HasDigit(others) && !strings.Contains(others, "+") && !surcharges.In(food.Words(others)) &&
				slices.ContainsFunc(prices(others), func(a cell.Amount) bool { return a.Signed }) {
				document.Skipped = append(document.Skipped, Note{Line: b.line, Text: others})
			}
		case b.sizes != nil:
			if sizes, described = b.sizes, false; b.text != "" {
				enter(block{level: cmp.Or(b.level, plainLevel), text: b.text})
			}
		case p.isHeading(i, described):
			if b.level == 0 {
				b.level = plainLevel
			}
			enter(b)
			described = false
		case described && !b.afterGap && b.text != "" && !isOtherDish(b):
			if description := &dishes.Rows[len(dishes.Rows)-1].Cells[2]; len(*description) < longestLine {
				*description += "\n" + b.text
			}
			note.Attached = true
			document.Notes = append(document.Notes, note)
		case b.text != "":
			document.Notes, described = append(document.Notes, note), false
			if isName(b.text) && !strings.Contains(b.text, ":") && !cell.IsLegend(b.text) && cell.Statements(b.text) == nil {
				document.Skipped = append(document.Skipped, note)
			}
		}
	}
	if len(dishes.Rows) > 0 {
		document.Tables = append(document.Tables, dishes)
	}
	return document, nil
}

func (p *page) isHeading(i int, afterDish bool) bool {
	b := p.blocks[i]
	if b.level > 0 {
		return true
	}
	if title := divider.Split(b.text, 2)[0]; b.afterGap && !b.bullet && b.dish.price == "" && title != b.text && course.IsHeading(title) && cell.Statements(title) == nil && !cell.IsSize(title) && cell.TracesIn(b.text) == 0 && !strings.Contains(b.text, ":") {
		return true // "Curries - all served with rice"
	}
	if b.bullet || b.dish.price != "" || !isName(b.text) || afterDish && !b.afterGap && strings.Count(b.text, " ") > 5 {
		return false
	}
	if cell.IsLegend(b.text) || cell.IsMark(b.text) && !b.afterGap {
		return false
	}
	text := strings.TrimSuffix(b.text, ":")
	if strings.Contains(text, ":") || cell.Statements(text) != nil && !b.bold && !course.IsHeading(strings.Split(text, "(")[0]) {
		return false
	}
	leads := i+1 < len(p.blocks) && (p.blocks[i+1].table != nil || p.blocks[i+1].dish.name != "" || p.blocks[i+1].bullet)
	shouted := !strings.ContainsFunc(text, unicode.IsLower) && len(text) > 3 && strings.ContainsFunc(text, unicode.IsUpper)
	known := course.IsHeading(text) && (leads || b.afterGap || !afterDish)
	apart := (b.afterGap || i == 0) && (i == 0 || p.blocks[i-1].level == 0) && !IsDescription(strings.Split(text, " (")[0])
	return known || (shouted || text != b.text) && (leads || b.afterGap) || leads && (b.bold || apart)
}

var surcharges = cell.SetOf("add, extra, additional, substitute, upgrade")

// isOtherDish recognises an unpriced dish with marks of its own, which must not pass to the dish above it.
func isOtherDish(b block) bool {
	name, _, marked := strings.Cut(b.text, " (")
	return marked && !strings.Contains(name, ":") && !IsDescription(name) && !isSizeLabel(name) &&
		(b.bullet || course.Dish(name, course.Undecided) == course.Meal) && cell.IsMark(b.text[len(name):])
}

func isName(text string) bool {
	return cell.HasLetter(text) && strings.Count(text, " ") < mostNameWords && !strings.HasSuffix(text, "!")
}

// IsDescription recognises a sentence or a list of ingredients.
func IsDescription(text string) bool {
	first := []rune(text + " ")[0]
	return strings.Contains(text, ",") || strings.HasSuffix(text, ".") || unicode.IsLower(first) || strings.Count(text, " ") > 5 || cell.IsMark(text)
}
