package menufile

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/plateful/plateful/internal/food"
	"github.com/plateful/plateful/internal/menufile/cell"
	"github.com/plateful/plateful/internal/menufile/course"
	"github.com/plateful/plateful/internal/menufile/table"
)

// headerReach is how many rows of titles may stand above a header.
const headerReach = 30

// block is a header and the rows of dishes under it.
type block struct {
	sheet string
	// line is the header's, or 0 when there is none.
	line           int
	header         []string
	keyed, counted bool
	layout         layout
	rows           []table.Row
}

// headerScore counts what a row has of a header. A row with a price in it has nothing.
func headerScore(cells []string) int {
	seen := map[cell.Column]bool{}
	score, structural, others := 0, 0, 0
	for _, text := range cells[:min(len(cells), table.MaxColumns)] {
		if text = strings.TrimSpace(text); text == "" {
			continue
		}
		column := cell.Header(text)
		if column.Role == cell.Ignored || column.Rank >= cell.Guessed && strings.Count(text, " ") > 3 {
			if cell.IsPrice(text) && (len(text) > 2 || len(cells) < 8) {
				return 0
			}
			continue
		}
		column.Header, column.Rank = "", 0
		if !seen[column] {
			seen[column] = true
			if score++; column.Role == cell.Mark || column.Role == cell.Matrix {
				others++
			} else {
				structural++
			}
		}
	}
	if structural == 0 && others < 3 {
		return 0
	}
	if score == 1 && len(cells) > 1 && slices.ContainsFunc(cells[1:], func(text string) bool { return cell.Header(text).Role == cell.Price }) {
		return 2 // "Pizzas, Price"
	}
	return score
}

// startsTable reports whether a row among dishes is the header of another table.
func startsTable(row table.Row, header []string) bool {
	filled := row.Filled()
	if len(filled) < 2 || slices.ContainsFunc(filled, func(text string) bool { return strings.Trim(text, "0123456789.,$€£ ") == "" }) {
		return slices.Equal(row.Cells, header)
	}
	var name, price, sizes, others int
	for _, text := range filled {
		if len(text) > 40 || len(text) < 2 && text == strings.ToLower(text) || text == "X" {
			continue
		}
		switch column := cell.Header(text); {
		case column.Rank >= cell.Guessed:
		case column.Role == cell.Name:
			name++
		case column.Role == cell.Price && (column.Size != "" || column.Serves > 0):
			sizes++
		case column.Role == cell.Price:
			price++
		case column.Role != cell.Ignored && column.Role != cell.Mark:
			others++
		}
	}
	return (name > 0 && sizes+others > 0 || price > 0 || sizes > 1 && sizes >= len(filled)-1) && headerScore(row.Cells) > 1 || slices.Equal(row.Cells, header)
}

// split cuts a table at its headers, and sets its titles and footnotes aside as notes.
func (r *reader) split(t table.Table) (blocks []block) {
	if t.Keys != nil {
		b := block{header: t.Keys, keyed: true, rows: t.Rows}
		b.layout = newLayout(b)
		return []block{b}
	}
	rows := t.Rows
	var base []string
	if t.Sheet != "" && !strings.HasPrefix(food.Words(t.Sheet), "sheet") {
		base = []string{t.Sheet}
	}
	first := findHeader(rows)
	for len(rows) > 0 {
		b := block{sheet: t.Sheet, counted: t.Counted}
		var above []table.Row
		if first >= 0 {
			above, b.line, b.header, rows = rows[:first], rows[first].Line, slices.Clone(rows[first].Cells), rows[first+1:]
			above, rows = b.widenHeader(above, rows)
		}
		end := len(rows)
		if first = slices.IndexFunc(rows, func(row table.Row) bool { return startsTable(row, b.header) }); first >= 0 {
			// The titles of the next table stand just above its header.
			for end = first; end > 0 && first-end < 2 && len(rows[end-1].Filled()) == 1; {
				end--
			}
			first -= end
		}
		b.rows, rows = rows[:end], rows[end:]
		path := base
		for _, row := range above {
			if title := row.Filled(); len(title) == 1 && (course.IsHeading(title[0]) || len(blocks) > 0 && !isRemark(title[0])) {
				path = append(slices.Clip(base), strings.TrimSuffix(title[0], ":"))
			}
		}
		if len(path) == len(base) && len(blocks) > 0 && slices.Equal(b.header, blocks[len(blocks)-1].header) {
			if earlier := blocks[len(blocks)-1].rows; len(earlier) > 0 && len(earlier[len(earlier)-1].Path) > len(base) {
				path = earlier[len(earlier)-1].Path[len(t.Rows[0].Path):] // The header repeats on a new page.
			}
		}
		for _, row := range above {
			r.note(b, row, path)
		}
		b.layout = newLayout(b)
		b.rows = r.sift(b, path)
		blocks = append(blocks, b)
	}
	return blocks
}

// findHeader returns the index of the first row that is a header, or -1.
func findHeader(rows []table.Row) int {
	weak := -1
	for i, row := range rows[:min(len(rows), headerReach)] {
		score := headerScore(row.Cells)
		switch wide := len(row.Filled()) > 1; {
		case score > 1 && (i+1 == len(rows) || headerScore(rows[i+1].Cells) <= 2*score || !namesColumn(rows[i+1])):
			return i
		case score == 1 && weak < 0 && (wide || len(rows) > i+1 && len(rows[i+1].Filled()) == 1):
			weak = i
		case wide && i > 0 && slices.ContainsFunc(row.Cells, cell.IsPrice) && slices.ContainsFunc(rows[i-1].Cells, cell.IsPrice) && i > 8:
			return weak
		}
	}
	if weak < 0 && len(rows) > 1 && len(rows[0].Filled()) > 1 && !slices.ContainsFunc(rows[0].Cells, cell.IsPrice) && slices.ContainsFunc(rows[1].Cells, cell.IsPrice) {
		return 0 // A header in another language.
	}
	return weak
}

func namesColumn(row table.Row) bool {
	return slices.ContainsFunc(row.Cells, func(text string) bool {
		column := cell.Header(text)
		return column.Role == cell.Name && column.Rank < cell.Guessed
	})
}

// widenHeader takes in the second row of a header that has two, such as "Price" over "Small" and "Large".
func (b *block) widenHeader(above, below []table.Row) (titles, rows []table.Row) {
	if len(below) > 0 && len(below[0].Filled()) > 1 {
		known, under := 0, below[0]
		for i, text := range under.Cells {
			if column := cell.Header(text); column.Size != "" || column.Role >= cell.Mark {
				known++
			} else if text != "" && i < 2 && (i >= len(b.header) || text != b.header[i]) {
				return above, below
			}
		}
		if known > 1 && !slices.ContainsFunc(under.Cells, func(text string) bool { return cell.YesNo(text) == cell.Yes }) {
			group := ""
			for i, text := range under.Cells {
				if i == len(b.header) {
					b.header = append(b.header, "")
				}
				if group = cmp.Or(b.header[i], group); text != "" {
					b.header[i] = underGroup(group, text)
				}
			}
			return above, below[1:]
		}
	}
	if len(above) > 0 {
		over, group := above[len(above)-1], ""
		for i, text := range b.header {
			if group = cmp.Or(over.Cell(i), group); text == "" && len(over.Filled()) > 1 {
				b.header[i] = over.Cell(i)
			} else if cell.Header(text).Role == cell.Matrix {
				b.header[i] = underGroup(group, text)
			}
		}
	}
	return above, below
}

// underGroup names a column that stands under a wider title, which may turn its meaning round.
func underGroup(group, text string) string {
	switch column := cell.Header(group); {
	case cell.Header(text).Role == cell.Matrix && (column.Role == cell.FreeOf || strings.HasPrefix(food.Words(group), "suitable")):
		return text + " free"
	case column.Role == cell.MayContain && cell.Header(text).Role == cell.Matrix && len(group) < 20, column.Role == cell.ServesCount && text != group:
		return group + " " + text
	}
	return text
}

func (r *reader) note(b block, row table.Row, path []string) {
	filled := row.Filled()
	text := strings.Join(filled, ", ")
	if len(filled) == 2 {
		text = strings.Join(filled, " ")
		if cell.IsLegendEntry(filled[0], filled[1]) {
			text = filled[0] + " = " + filled[1]
		}
	}
	r.document.Notes = append(r.document.Notes, table.Note{Sheet: b.sheet, Line: row.Line, Text: text, Path: slices.Concat(row.Path, path)})
}

// isRemark recognises a sentence or a legend in the place of a name.
func isRemark(text string) bool {
	words := food.Words(text)
	return strings.Count(words, " ") > 9 || strings.Contains(text, "=") || strings.HasPrefix(text, "*") || strings.HasPrefix(text, "# ") ||
		remarkWords.In(words) || cell.TracesIn(text) != 0 || len(cell.Statements(text)) > 0 && !course.IsHeading(text) && strings.Count(words, " ") > 0 && eachWords.In(words)
}

var (
	remarkWords = cell.SetOf("please, prices, allergens, allergies, allergen, legend, key, exported, generated, printed, updated, vat, page")
	eachWords   = cell.SetOf("each, all, every, tray, trays, half, full")
	totals      = cell.SetOf("total, totals, subtotal, grand total, sum, summe, gesamt, totale, totaal")
)

// sift returns the rows that are dishes, each under the section rows above it.
func (r *reader) sift(b block, base []string) (dishes []table.Row) {
	name, section := b.layout.first(cell.Name), b.layout.first(cell.Section)
	wide, shouting := 0, 0
	for _, row := range b.rows {
		if len(row.Filled()) > 1 {
			if wide++; isShouted(row.Cell(name)) {
				shouting++
			}
		}
	}
	path := base
	opensWithHeading := wide > 0 && len(b.rows[0].Filled()) == 1 && b.layout.first(cell.Price) >= 0
	for i, row := range b.rows {
		filled := row.Filled()
		text := filled[0]
		leads := i+1 < len(b.rows) && len(b.rows[i+1].Filled()) > 1
		afterGap := i > 0 && row.Line > b.rows[i-1].Line+1
		switch {
		case name < 0, totals[food.Words(text)] && len(filled) <= 3 && i >= len(b.rows)-3,
			len(filled) == 2 && cell.IsLegendEntry(text, filled[1]) && (row.Cell(name) != filled[1] || len(b.header) > 2),
			len(filled) == 1 && isRemark(text):
			r.note(b, row, path)
			if name >= 0 && len(filled) == 1 && len(text) < MaxName && !strings.Contains(text, "=") || totals[food.Words(text)] {
				r.document.Skipped = append(r.document.Skipped, table.Note{Sheet: b.sheet, Line: row.Line, Text: text})
			}
		case len(filled) == 1 && cell.HasLetter(text) && (strings.HasSuffix(text, ":") || row.Cell(name) == "" && (leads || row.Cell(section) != "") ||
			section < 0 && leads && (course.IsHeading(text) || isShouted(text) && 2*shouting < wide || opensWithHeading || afterGap || len(row.Cells) == 1 && b.counted)):
			path = append(slices.Clip(base), strings.Trim(text, ":-=–— "))
		default:
			row.Path = slices.Concat(row.Path, path)
			dishes = append(dishes, row)
		}
	}
	return dishes
}

func isShouted(text string) bool {
	return strings.ContainsFunc(text, unicode.IsUpper) && !strings.ContainsFunc(text, unicode.IsLower)
}
