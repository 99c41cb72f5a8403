package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/plateful/plateful/internal/menufile/cell"
)

// dishLine is a line such as "Margherita - tomato, basil - $9".
type dishLine struct {
	name, price, description string
}

func (d dishLine) isPriceOnly() bool { return d.price != "" && d.name == "" }

var (
	leader     = regexp.MustCompile(`(?:\.{2,}|…+|_{2,}|(?: \.){2,}|\t+| {3,})`)
	numbering  = regexp.MustCompile(`^#?\d{1,3}[a-z]?[.)]\s+`)
	divider    = regexp.MustCompile(`\s[-–—|]\s|—|:\s`)
	trailMarks = regexp.MustCompile(`^(?:\s*[(\[][^)\]]*[)\]])+`)
	contact    = regexp.MustCompile(`(?i)^(?:tel|telephone|phone|call|call us|fax|updated|version|copyright)\W*$`)
	hours      = regexp.MustCompile(`(?i)\b(?:open|opening|hours|daily|served|mo|mon|monday|fri|friday|sat|saturday|sun|sunday|lunch|dinner)\b.*\d[.:]\d\d\s*(?:[-–]|to)\s*\d\d?[.:][03]0\b`)
)

// splitDishLine reads a line with a price. A line that is only a price has no name.
func splitDishLine(text string) (line dishLine, ok bool) {
	if !cell.HasDigit(text) {
		return line, false
	}
	text = numbering.ReplaceAllString(text, "")
	if strings.ContainsAny(text, "…_\t") || strings.Contains(text, "..") || strings.Contains(text, " .") || strings.Contains(text, "   ") {
		text = leader.ReplaceAllString(text, " - ")
	}
	amounts := prices(text)
	if len(amounts) == 0 {
		return line, false
	}
	before, after := text[:amounts[0].Start], text[amounts[len(amounts)-1].End:]
	// A size before the first price belongs to the prices.
	start := len(before)
	if cuts := divider.FindAllStringIndex(strings.TrimRight(before, " :-–—"), -1); cuts != nil && isSizeLabel(before[cuts[len(cuts)-1][1]:]) {
		start = cuts[len(cuts)-1][1]
	} else if isSizeLabel(before) {
		start = 0
	} else if space := strings.LastIndex(strings.TrimRight(before, " :"), " "); len(amounts) > 1 && space > 0 && isSizeLabel(before[space:]) {
		start = space
	}
	end := len(text) - len(after)
	label := divider.Split(after, 2)[0]
	if offers := cell.Offers("$1 "+label, ""); len(offers) == 1 && (offers[0].Size == "" && cell.HasLetter(label) || cell.IsSize(offers[0].Size)) {
		end += len(label)
	}
	line.price, after = strings.TrimSpace(text[start:end]), text[end:]
	line.name, line.description = splitDescription(strings.TrimRight(text[:start], " :-–—|,(@=+"))
	if strings.HasSuffix(strings.TrimSpace(before), "+") {
		line.name = "+ " + line.name
	}
	marks := trailMarks.FindString(after)
	rest := strings.TrimLeft(after[len(marks):], " :-–—|,)")
	if !cell.HasLetter(line.name) && amounts[0].Signed && isName(rest) && !IsDescription(rest) {
		line.name, rest = rest, "" // "$9 Margherita"
	}
	if !cell.HasLetter(line.name) {
		return dishLine{price: line.price}, true
	}
	if !isName(line.name) || contact.MatchString(line.name) || !amounts[0].Signed && hours.MatchString(text) {
		return dishLine{}, false
	}
	line.name += marks
	line.description = strings.TrimSpace(line.description + "\n" + rest)
	return line, true
}

// prices returns the amounts of a line that are prices: those with a currency,
// else those with cents, else whole numbers that end the line after a dash.
func prices(text string) []cell.Amount {
	all := cell.Amounts(text, "")
	inName := func(a cell.Amount) bool {
		return strings.Count(text[:a.Start], "(") > strings.Count(text[:a.Start], ")") && !a.Signed
	}
	all = slices.DeleteFunc(all, inName)
	first := slices.IndexFunc(all, func(a cell.Amount) bool { return a.Signed })
	if decimal := slices.IndexFunc(all, func(a cell.Amount) bool { return a.Decimal }); first < 0 || decimal >= 0 && decimal < first {
		first = decimal
	}
	if first < 0 {
		first = slices.IndexFunc(all, func(a cell.Amount) bool { return isWholePrice(text, a) })
	}
	if first < 0 {
		return nil
	}
	// Further prices count while only a size stands between.
	last := first
	for last+1 < len(all) {
		between := text[all[last].End:all[last+1].Start]
		if slices.ContainsFunc(strings.FieldsFunc(between, func(r rune) bool { return strings.ContainsRune("/|,;", r) }), func(part string) bool {
			return cell.HasLetter(part) && !isSizeLabel(part) && strings.TrimSpace(part) != "or"
		}) {
			break
		}
		last++
	}
	return all[first : last+1]
}

var beforeWholePrice = regexp.MustCompile(`(?:\s-|[–—|]|:\s)\s*$|^$`)

// isWholePrice tells "Biryani - 260" from "Paneer 65", "Allergens: 7" and "Lunch - 12:30".
func isWholePrice(text string, a cell.Amount) bool {
	const longest = 6
	before, after := text[:a.Start], trailMarks.ReplaceAllString(divider.Split(text[a.End:], 2)[0], "")
	return a.End-a.Start <= longest && beforeWholePrice.MatchString(before) && !strings.Contains(strings.ToLower(before), "allerg") &&
		strings.Trim(after, " /0123456789") == "" && (before != "" || a.End == len(text))
}

var columnGap = regexp.MustCompile(`\s{2,}|\t|\s[/|]\s`)

// cutSizes reads a line that heads columns of prices, such as "PASTA   Half   Full".
func cutSizes(text string) (title string, sizes []string) {
	if !strings.ContainsAny(text, "\t/|") && !strings.Contains(text, "  ") {
		return text, nil
	}
	if sizes = columnGap.Split(text, cell.MostSizes); !cell.IsSize(sizes[0]) {
		title, sizes = sizes[0], sizes[1:]
	}
	if len(sizes) < 2 || slices.ContainsFunc(sizes, func(size string) bool { return !cell.IsSize(size) }) {
		return text, nil
	}
	return title, sizes
}

func isSizeLabel(text string) bool {
	rest, serves := cell.CutServes(strings.Trim(text, " :-–—"))
	return cell.IsSize(rest) || serves > 0 && rest == ""
}

// splitDescription cuts "Margherita - tomato, basil" in two, outside brackets.
func splitDescription(text string) (name, description string) {
	for _, at := range divider.FindAllStringIndex(text, cell.MostSizes) {
		before, after := text[:at[0]], text[at[1]:]
		if strings.Count(before, "(") == strings.Count(before, ")") && IsDescription(after) {
			return strings.TrimSpace(before), strings.TrimSpace(after)
		}
	}
	return text, ""
}
