package table

import (
	"regexp"
	"slices"
	"strings"
)

// budget counts what a decoder keeps, so that it stops as soon as a limit is passed.
type budget struct{ rows, values int }

// keep returns the cells trimmed, or nil for a blank row.
func (b *budget) keep(cells []string) ([]string, error) {
	last := -1
	for i := range cells {
		if cells[i] = plainDigits(strings.TrimSpace(cells[i])); cells[i] != "" {
			last = i
		}
	}
	if last < 0 {
		return nil, nil
	}
	cells = cells[:min(len(cells), MaxColumns)]
	b.rows++
	b.values += len(cells)
	switch {
	case last >= MaxColumns:
		return nil, errTooWide
	case b.rows > MaxRows:
		return nil, errTooManyRows
	case b.values > MaxValues:
		return nil, errTooManyValues
	}
	return slices.Clone(cells), nil
}

var exponent = regexp.MustCompile(`^\d(?:\.\d+)?[eE][-+]\d\d?$`)

// plainDigits respells the numbers that a spreadsheet or an East Asian keyboard writes its own way.
func plainDigits(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return r >= '０' && r <= '９' }) {
		text = strings.Map(func(r rune) rune {
			if r >= '０' && r <= '９' || r == '．' || r == '，' || r == '－' {
				return r - '０' + '0'
			}
			return r
		}, text)
	}
	if len(text) < 24 && strings.ContainsAny(text, "+-") && exponent.MatchString(text) {
		return plainNumber(text)
	}
	return text
}
