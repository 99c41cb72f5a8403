package menufile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/plateful/plateful/internal/food"
	"github.com/plateful/plateful/internal/menufile/cell"
)

// Warning is something that was assumed, skipped or not understood.
type Warning struct {
	File, Sheet string
	// Line is the first line concerned, or 0 for the file as a whole.
	Line    int
	Message string
	// Fix is an example of the setting that settles it. Its Key is empty when only a change to the file can.
	Fix Setting
}

// Place returns the likes of "menu.csv line 14".
func (w Warning) Place() string { return place{w.File, w.Sheet, w.Line}.String() }

// Advice returns the message with the flag that settles it.
func (w Warning) Advice() string {
	if w.Fix.Key == "" {
		return w.Message
	}
	return w.Message + "; to change it: " + w.Fix.Flag()
}

// String is the warning as the command line prints it.
func (w Warning) String() string { return w.Place() + ": " + w.Advice() }

func (r *reader) remark(at place, fix Setting, format string, arguments ...any) {
	r.remarks = append(r.remarks, Warning{at.file, at.sheet, at.line, fmt.Sprintf(format, arguments...), fix})
}

// group is the dishes that share a warning.
type group struct {
	doubt
	// titles and lines run in step.
	titles []string
	lines  []int
	// section is that of the first dish.
	section string
}

// warnings returns what is still open after the corrections.
func (r *reader) warnings(menu food.Menu) []Warning {
	// Ragged rows are each named by line; of another kind, a few examples say enough.
	const mostOfKind, mostRagged = 8, 200
	r.doubtGaps()
	var groups []*group
	byKey := map[doubt]*group{}
	counts := map[doubtKind]int{}
	for i, d := range r.dishes {
		for _, doubt := range d.doubts {
			if !d.Meal && doubt.kind != raggedRow && doubt.kind < notMealSection {
				continue
			}
			key, title := doubt, menu.Dishes[i].Title()
			if key.line = 0; !strings.Contains(wording[doubt.kind].sentence, "%s") {
				key.detail = ""
			} else if doubt.kind == unknownWord && isCode(doubt.detail) {
				key.detail = "1"
			}
			if doubt.kind == raggedRow && counts[raggedRow] < mostRagged {
				key.line = doubt.line
			} else if byKey[key] == nil && counts[doubt.kind] >= mostOfKind && doubt.kind != raggedRow {
				key.detail, doubt.detail = "", ""
			}
			g := byKey[key]
			if g == nil {
				g = &group{doubt: doubt, section: d.Section}
				byKey[key], groups = g, append(groups, g)
				counts[doubt.kind]++
			}
			if doubt.kind == notMealSection {
				title = cmp.Or(doubt.detail, title)
			}
			if n := len(g.titles); n == 0 || g.titles[n-1] != title && (doubt.kind != notMealSection || n > 50 || !slices.Contains(g.titles, title)) {
				g.titles, g.lines = append(g.titles, title), append(g.lines, doubt.line)
			}
		}
	}
	slices.SortStableFunc(groups, func(a, b *group) int { return cmp.Compare(a.kind, b.kind) })
	var warnings []Warning
	if len(menu.Meals()) == 0 {
		fix := Setting{Key: Meal, Target: menu.Dishes[0].Title(), Value: "yes"}
		warnings = append(warnings, Warning{File: r.file, Line: r.dishes[0].line, Message: "no dish counts as a meal", Fix: fix})
	}
	for _, g := range groups {
		warnings = append(warnings, g.warning())
	}
	return append(warnings, r.fileWarnings()...)
}

func isCode(text string) bool {
	return len(text) <= 2 || !cell.HasLetter(text) && cell.HasDigit(text) || len(text) < 40 && cell.HasCodes("x "+text)
}

func (g *group) warning() Warning {
	const shown = 3
	words := wording[g.kind]
	message, detail := words.sentence, g.detail
	fix := Setting{Key: words.key, Target: g.titles[0], Value: words.value}
	switch {
	case detail == "" && strings.Contains(message, "%s"):
		detail, fix = "other text", Setting{}
	case g.kind == unknownWord && isCode(detail):
		message, detail = "codes such as %s have no legend (give eu, uk, at, or your own, as 1=gluten), so allergens are unknown", food.Quote(detail)
		fix = Setting{Key: Legend, Value: "eu"}
	case fix.Key == Legend:
		fix.Target, fix.Value, detail = "", tidy(detail)+"="+fix.Value, food.Quote(detail)
	case fix.Key == Blank:
		fix.Target = ""
	case g.kind == dietSection:
		fix.Target, detail = detail, food.Quote(detail)
	case g.kind == unreadServes || g.kind == unreadPrice:
		detail = food.Quote(detail)
	case g.kind == assumedServes && g.section != "" && len(g.titles) > shown:
		fix.Target = g.section
	}
	var names []string
	for i, title := range g.titles[:min(len(g.titles), shown)] {
		if names = append(names, food.Quote(title)); i > 0 && g.lines[i] != g.line {
			names[i] += fmt.Sprintf(" (line %d)", g.lines[i])
		}
	}
	message = strings.Replace(message, "%s", detail, 1)
	if g.kind != noAllergens && g.kind != noDiets {
		message += ": " + strings.Join(names, ", ") + more(len(g.titles)-shown)
	}
	return Warning{g.file, g.sheet, g.line, message, fix}
}

// fileWarnings returns the warnings that are about no one dish.
func (r *reader) fileWarnings() []Warning {
	const mostRemarks = 50
	warnings := slices.Clip(r.remarks[:min(len(r.remarks), mostRemarks)])
	if skipped := r.document.Skipped; len(skipped) > 0 {
		warnings = append(warnings, Warning{
			File: r.file, Sheet: skipped[0].Sheet, Line: skipped[0].Line,
			Message: "skipped, as no dish with a name and a price: " + some(textsOf(skipped)),
		})
	}
	for _, note := range r.document.Remarks {
		warnings = append(warnings, Warning{File: r.file, Sheet: note.Sheet, Line: note.Line, Message: note.Text})
	}
	return warnings
}

// some quotes the first few of a list and counts the rest.
func some(list []string) string {
	const shown = 4
	var quoted []string
	for _, text := range list[:min(len(list), shown)] {
		quoted = append(quoted, food.Quote(text))
	}
	return strings.Join(quoted, ", ") + more(len(list)-shown)
}

func more(count int) string {
	if count <= 0 {
		return ""
	}
	return fmt.Sprintf(" and %d more", count)
}
