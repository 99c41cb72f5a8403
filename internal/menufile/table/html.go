package table

import (
	"bytes"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"github.com/plateful/plateful/internal/menufile/cell"
)

var (
	inlineTags = cell.SetOf("a, abbr, b, bdi, em, font, i, mark, small, span, strong, sub, sup, u, time, wbr, img, label, svg, path, use")
	hiddenTags = cell.SetOf("script, style, noscript, template, title, nav, select, button, textarea, s, del, strike")
)

// webPage gathers a saved page's text and tables, token by token, so that each keeps its line.
type webPage struct {
	page
	// data holds the page's JSON-LD documents.
	data    node
	line    int
	text    strings.Builder
	current block
	table   *Table
	row     *Row
	// The open cell: whether it holds a picture, how far it reaches, and how many came before it in its row.
	inCell, icon        bool
	across, down, cells int
	// spans holds the cells that reach down into later rows, by column.
	spans map[int]span
}

type span struct {
	text string
	rows int
}

// decodeHTML prefers a page's schema.org menu to its text.
func decodeHTML(text string, kind Kind) (Document, error) {
	w := &webPage{line: 1, data: node{shape: list}}
	hiddenBy, linkedData := "", false
	for tokens := html.NewTokenizer(strings.NewReader(text)); w.err == nil; {
		tokenType := tokens.Next()
		if tokenType == html.ErrorToken {
			break
		}
		lines := bytes.Count(tokens.Raw(), []byte("\n"))
		switch token := tokens.Token(); {
		case tokenType == html.TextToken && linkedData:
			if root, err := parseJSON(token.Data, w.line); err == nil && strings.Contains(token.Data, "MenuItem") {
				w.data.children = append(w.data.children, root.children...)
			}
		case hiddenBy != "":
			if tokenType == html.EndTagToken && token.Data == hiddenBy {
				hiddenBy, linkedData = "", false
			}
		case tokenType == html.TextToken:
			w.write(token.Data)
		case tokenType == html.StartTagToken && hiddenTags[token.Data]:
			hiddenBy, linkedData = token.Data, strings.Contains(attribute(token, "type"), "ld+json")
		case tokenType != html.CommentToken:
			w.tag(token)
		}
		w.line += lines
	}
	if kind.Menu && len(w.data.children) > 0 {
		document, err := decodeTree(&w.data, kind)
		if err != nil || len(document.Tables[0].Rows) > 0 {
			return document, err
		}
	}
	w.endTable()
	w.endBlock()
	return w.document()
}

func attribute(token html.Token, name string) string {
	for _, a := range token.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

func (w *webPage) write(text string) {
	if w.current.line == 0 && strings.TrimSpace(text) != "" {
		w.current.line = w.line + strings.Count(text[:len(text)-len(strings.TrimLeft(text, " \t\n"))], "\n")
	}
	if w.text.Len() < longestLine {
		w.text.WriteString(strings.ReplaceAll(text[:min(len(text), longestLine)], "\n", " "))
	}
}

func (w *webPage) tag(token html.Token) {
	opens := token.Type != html.EndTagToken
	switch name := token.Data; {
	case name == "table":
		w.endTable()
		if w.endBlock(); opens {
			w.table, w.spans = &Table{Counted: true}, map[int]span{}
		}
	case w.table != nil && name == "tr":
		w.endRow()
	case w.table != nil && (name == "td" || name == "th"):
		if w.endCell(); opens {
			w.startCell(token)
		}
	case w.inCell && opens && (name == "img" || name == "svg" || (name == "i" || name == "span") && attribute(token, "class") != ""):
		// An icon is a mark: a cell that holds one is not blank.
		w.icon = true
		if name == "img" {
			w.write(" " + attribute(token, "alt") + " ")
		}
	case name == "img" && opens:
		// A picture's text is a mark only after a name, since elsewhere it may be a photo of the next dish.
		alt := attribute(token, "alt")
		if len(alt) < 100 && (w.current.line > 0 && cell.IsMark(alt) || new(cell.Legend).Cautions(alt) != cell.Facts{}) {
			w.write(" (" + alt + ") ")
		}
	case name == "sup" && opens:
		w.write(" (")
	case name == "sup":
		w.write(")")
	case name == "span" && !opens:
		w.write(" ")
	case inlineTags[name]:
	case w.inCell:
		w.text.WriteString("\n")
	default:
		if w.endBlock(); opens && len(name) == 2 && name[0] == 'h' && name[1] >= '1' && name[1] <= '6' {
			w.current.level = int(name[1] - '0')
		}
		w.current.bullet, w.current.bold = opens && name == "li", opens && name == "caption"
	}
}

func (w *webPage) endBlock() {
	if w.current.text = cell.Clean(w.text.String()); w.current.text != "" {
		w.add(w.current)
	}
	w.text.Reset()
	w.current = block{}
}

func (w *webPage) startCell(token html.Token) {
	w.endBlock()
	if w.row == nil {
		w.row = &Row{Line: w.line}
	}
	w.fillSpans()
	w.across, _ = strconv.Atoi(attribute(token, "colspan"))
	w.down, _ = strconv.Atoi(attribute(token, "rowspan"))
	w.inCell, w.icon = true, false
}

func (w *webPage) fillSpans() {
	for above := w.spans[len(w.row.Cells)]; above.rows > 0; above = w.spans[len(w.row.Cells)] {
		w.spans[len(w.row.Cells)] = span{above.text, above.rows - 1}
		w.row.Cells = append(w.row.Cells, above.text)
	}
}

func (w *webPage) endCell() {
	if !w.inCell {
		return
	}
	text := strings.TrimSpace(w.text.String())
	if text == "" && w.icon {
		text = iconMark
	}
	for range min(max(w.across, 1), MaxColumns+1-len(w.row.Cells)) {
		w.spans[len(w.row.Cells)] = span{text, w.down - 1}
		w.row.Cells = append(w.row.Cells, text)
	}
	if w.cells++; w.cells > MaxColumns {
		w.err = Error{w.line, errTooWide.Error()}
	}
	w.text.Reset()
	w.current, w.inCell = block{}, false
}

func (w *webPage) endRow() {
	if w.endCell(); w.row == nil {
		return
	}
	if w.cells == 1 && w.across > 1 {
		w.row.Cells, w.row.Across = w.row.Cells[len(w.row.Cells)-1:], true
	} else {
		w.fillSpans()
	}
	w.addRow(w.table, *w.row)
	w.row, w.cells = nil, 0
}

func (w *webPage) endTable() {
	if w.endRow(); w.table != nil && len(w.table.Rows) > 0 {
		w.add(block{table: w.table})
	}
	w.table = nil
}

// iconMark stands for a picture in a cell, whose meaning cannot be read.
const iconMark = "▪"
