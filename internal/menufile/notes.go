package menufile

import (
	"regexp"
	"slices"
	"strings"

	"github.com/plateful/plateful/internal/food"
	"github.com/plateful/plateful/internal/menufile/cell"
	"github.com/plateful/plateful/internal/menufile/table"
)

// serving is a note such as "Half tray: serves 8-10", which speaks for the dishes below it.
type serving struct {
	cell.Statement
	note table.Note
}

const (
	notesReach   = 1000
	longestNote  = 2000
	mostServings = 200
)

// readNotes takes the legend and the serving counts from the text around the tables.
func (r *reader) readNotes(blocks []block) {
	var lines []string
	for _, b := range blocks {
		for _, header := range b.header {
			if strings.Contains(header, "=") {
				r.document.Notes = append(r.document.Notes, table.Note{Sheet: b.sheet, Line: b.line, Text: strings.TrimSuffix(header, ")"), Attached: true})
			}
		}
	}
	for i, note := range r.document.Notes {
		note.Text = note.Text[:min(len(note.Text), longestNote)]
		r.document.Notes[i] = note
		// A legend stands near the start or the end, and a description is one only if it looks it.
		if min(i, len(r.document.Notes)-i) > notesReach && !strings.Contains(note.Text, "erves") ||
			note.Attached && !strings.ContainsAny(note.Text, "=(:") && !cell.HasDigit(note.Text[:1]) {
			continue
		}
		lines = append(lines, note.Text)
		r.inverted = r.inverted || tickMeansFree.MatchString(note.Text) || titleMeansFree.MatchString(note.Text)
		for _, statement := range cell.Statements(note.Text) {
			// "We cater for 200 guests" is no serving count.
			brief := statement.Verb && strings.Count(note.Text, " ") < 10 && !strings.Contains(strings.ToLower(note.Text), "we ")
			if !note.Attached && len(r.servings) < mostServings && (statement.Size != "" && (statement.Verb || len(note.Text) < 100) || brief) {
				r.servings = append(r.servings, serving{statement, note})
			}
		}
	}
	r.legend = cell.ReadLegend(lines)
	for _, legend := range r.answers.legends {
		_ = r.legend.Define(legend) // Checked by readAnswers.
	}
	r.mentioned = r.legend.Covers()
}

// servesAbove returns what the headings or notes say that a size serves, and the line that says so.
func (r *reader) servesAbove(d *draft, size string) (serves, line int) {
	key := cell.SizeKey(size)
	for _, heading := range slices.Backward(d.path) {
		for _, statement := range cell.Statements(heading) {
			if statement.Size == key || size == "" {
				return statement.Serves, 0
			}
		}
	}
	for _, s := range r.servings {
		above := s.note.Sheet == d.sheet && s.note.Line <= d.line
		under := len(s.note.Path) <= len(d.path) && slices.Equal(s.note.Path, d.path[:len(s.note.Path)])
		if key != "" && s.Size == key && (above || serves == 0) || size == "" && s.Size == "" && above && under {
			serves, line = s.Serves, s.note.Line
		}
	}
	return serves, line
}

var (
	everyDish = cell.SetOf("all, our, kitchen, every, any, dishes, items, products, alle, tous, todos, tutti")
	// tickMeansFree finds a key such as "✓ = suitable", which turns a matrix round.
	tickMeansFree = regexp.MustCompile(`(?i)(?:^|[\s(])(?:[x✓✔✅●•]\x{fe0f}?|y|yes|tick)\s*(?:=|:|means|indicates)\s*(?:\pL+ ){0,3}(?:free|safe|suitable|does not|no\b)`)
	// titleMeansFree finds a title that does the same.
	titleMeansFree = regexp.MustCompile(`(?i)^(?:free[- ](?:from|of)|frei von|vrij van)(?: chart| guide| list| menu)?\W*$|^(?:suitable|safe) for (?:\pL+ )?(?:avoiding|allergic|with)\b`)
)

// traces returns what the file warns that any dish may contain.
func (r *reader) traces() (traces food.Ingredients, at place) {
	for _, note := range r.document.Notes {
		if note.Attached && !everyDish.In(food.Words(note.Text)) || strings.Contains(note.Text, "=") && !everyDish.In(food.Words(note.Text)) {
			continue
		}
		warning := slices.DeleteFunc(cell.Sentences(note.Text), func(s string) bool { return strings.Contains(s, "=") && cell.TracesIn(s) == 0 })
		if named := cell.TracesIn(strings.Join(warning, " ")); named != 0 {
			traces, at = traces|named, place{r.file, note.Sheet, note.Line}
		}
	}
	return traces, at
}
