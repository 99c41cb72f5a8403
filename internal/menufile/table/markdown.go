package table

import (
	"html"
	"regexp"
	"strings"
)

var (
	tableRule = regexp.MustCompile(`(?m)^[ \t]*\|?[ \t]*:?-+:?[ \t]*(?:\|[ \t]*:?-+:?[ \t]*)+\|?[ \t]*$|^[ \t]*\|[ \t]*:?-+:?[ \t]*\|[ \t]*$`)
	atxMarks  = regexp.MustCompile(`^(#{1,6})(?:\s+|\b[^\d])`)
	bullet    = regexp.MustCompile(`^(?:[-*+•·▪◦]\s+|•)`)
	link      = regexp.MustCompile(`!\[[^\]]*\]\([^)]*\)|\[([^\]]*)\]\((?:[a-z]+:|[/#.])[^)]*\)`)
	tag       = regexp.MustCompile(`(?i)</?(?:b|i|u|em|strong|span|small|sub|sup|p|div|center|font|img|a)\b[^>]*>`)
	italics   = regexp.MustCompile(`(^|[\s(])[*_]([^*_\s](?:\\[*_]|[^*_])*)[*_]($|[\s).,:])`)
	struck    = regexp.MustCompile(`~~[^~\s](?:[^~]*[^~\s])?~~`)
	escaped   = regexp.MustCompile(`\\([[:punct:]])`)
	emphasis  = strings.NewReplacer("***", "", "**", "", "__", "", "`", "", "<br>", "\n", "<br/>", "\n", "<br />", "\n")
)

// inline strips Markdown's formatting from a line or a cell.
func inline(text string) string {
	if strings.Contains(text, "~~") {
		text = struck.ReplaceAllString(text, "")
	}
	if strings.ContainsAny(text, "[<*_`\\&") {
		text = emphasis.Replace(tag.ReplaceAllString(link.ReplaceAllString(text, "$1"), ""))
		text = html.UnescapeString(escaped.ReplaceAllString(italics.ReplaceAllString(text, "$1$2$3"), "$1"))
	}
	return strings.TrimSpace(text)
}

// decodeLines reads Markdown and plain text.
func decodeLines(text string) (Document, error) {
	if strings.Count(text, "\n") > 4*MaxRows {
		return Document{}, errTooManyRows
	}
	var p page
	lines := strings.Split(text, "\n")
	at := func(i int) string {
		if i < 0 || i >= len(lines) {
			return ""
		}
		return strings.TrimSpace(lines[i])
	}
	for i := 0; i < len(lines) && p.err == nil; i++ {
		line, next := strings.TrimLeft(at(i), "> "), at(i+1)
		b := block{line: i + 1, afterGap: at(i-1) == ""}
		switch {
		case strings.Trim(line, "-=*_~`— ") == "":
			continue
		case strings.Contains(line, "|") && (strings.HasPrefix(line, "|") || tableRule.MatchString(next)):
			b.table = &Table{Counted: true}
			for ; strings.Contains(at(i), "|") && p.err == nil; i++ {
				if !tableRule.MatchString(at(i)) {
					p.addRow(b.table, Row{Line: i + 1, Cells: tableCells(at(i))})
				}
			}
			i--
		case atxMarks.MatchString(line):
			b.level = len(line) - len(strings.TrimLeft(line, "#"))
			line = strings.Trim(line, "# ")
		case len(next) > 2 && strings.Trim(next, "=") == "":
			b.level = 1
		case len(next) > 2 && strings.Trim(next, "-") == "" && b.afterGap:
			b.level = 2
		case bullet.MatchString(line):
			b.bullet, line = true, bullet.ReplaceAllString(line, "")
		default:
			b.bold = strings.HasPrefix(line, "**") && strings.HasSuffix(line, "**") && strings.Count(line, "**") == 2
			if framed := strings.Trim(line, "=-~ "); strings.HasPrefix(line, "==") || strings.HasPrefix(line, "--") {
				b.bold, line = true, framed
			}
		}
		if b.table == nil {
			b.text = inline(line[:min(len(line), longestLine)])
		}
		p.add(b)
	}
	return p.document()
}

func tableCells(line string) []string {
	line = strings.ReplaceAll(line, `\|`, "\x00")
	cells := strings.SplitN(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"), "|", MaxColumns+1)
	for i, text := range cells {
		cells[i] = inline(strings.ReplaceAll(text, "\x00", "|"))
	}
	return cells
}
