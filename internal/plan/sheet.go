package plan

import (
	_ "embed"
	"encoding/csv"
	"html/template"
	"io"
	"strconv"
	"strings"
	"unicode"
)

// Sheet is what the organiser needs to place and serve an order: names and dishes, never reasons.
type Sheet struct {
	Order Order
	// Labels are the plates to set aside, or every plate when they are all to be handed out.
	Labels []Label
}

// Label is a plate with a name on it.
type Label struct {
	Name  string
	Plate Plate
}

// String reads "Sam: 1 serving of Margherita".
func (l Label) String() string { return l.Name + ": " + l.Plate.Exact() }

// Sheet lays the order out. Names are by eater ID, and an eater without one is "Someone".
func (o Order) Sheet(names map[string]string) Sheet {
	plates := o.SetAside()
	if o.HandOut() {
		plates = o.Plates
	}
	sheet := Sheet{Order: o}
	for _, plate := range plates {
		name := names[plate.Eater]
		if name == "" {
			name = "Someone"
		}
		sheet.Labels = append(sheet.Labels, Label{name, plate})
	}
	return sheet
}

// Names returns the eaters' names by ID, for Order.Sheet.
func Names(eaters []Eater) map[string]string {
	names := make(map[string]string, len(eaters))
	for _, eater := range eaters {
		names[eater.ID] = eater.Name
	}
	return names
}

// Text is the order to paste to the restaurant, a line for each dish. It names nobody.
func (s Sheet) Text() string { return joinedBy(s.Order.Lines, Line.Short, "\n") }

// WriteCSV writes a row for each line of the order and then for each helping to label.
// No cell can run as a formula.
func (s Sheet) WriteCSV(w io.Writer) error {
	rows := [][]string{{"kind", "name", "dish", "size", "quantity", "servings", "price"}}
	for _, line := range s.Order.Lines {
		price := ""
		if line.Price != nil {
			price = line.Price.Number()
		}
		rows = append(rows, []string{"order", "", inert(line.Name), inert(line.Size),
			strconv.Itoa(line.Quantity), strconv.Itoa(line.Quantity * line.Serves), price})
	}
	for _, label := range s.Labels {
		for _, helping := range label.Plate.Helpings {
			rows = append(rows, []string{"plate", inert(label.Name), inert(helping.Name), inert(helping.Size),
				"", strconv.FormatFloat(helping.Amount.Servings(), 'f', -1, 64), ""})
		}
	}
	// Without the byte order mark, Excel garbles accents.
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// inert puts an apostrophe before whatever a spreadsheet could take for the start of a formula:
// at the start of the text, and after a semicolon, where many locales begin a new cell.
func inert(text string) string {
	var safe strings.Builder
	atStart := true
	for _, r := range text {
		if unicode.IsControl(r) {
			r = ' '
		}
		if atStart && strings.ContainsRune("=+-@＝＋－＠", r) {
			safe.WriteByte('\'')
		}
		atStart = r == ';' || atStart && (r == '"' || unicode.IsSpace(r) || unicode.Is(unicode.Cf, r))
		safe.WriteRune(r)
	}
	return safe.String()
}

//go:embed sheet.html
var sheetHTML string

// WriteHTML writes a page to print: the order, and labels to cut out. It loads nothing and runs nothing.
func (s Sheet) WriteHTML(w io.Writer, title string) error {
	page, err := template.New("sheet").Parse(sheetHTML)
	if err != nil {
		return err
	}
	return page.Execute(w, struct {
		Title string
		Sheet
	}{title, s})
}
