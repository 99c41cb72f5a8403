package table

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/plateful/plateful/internal/menufile/cell"
	"github.com/plateful/plateful/internal/menufile/course"
)

// joinPrices gives a price on a line of its own to the name above it, with the lines between as the description.
func (p *page) joinPrices() {
	loose, headed := 0, 0
	for i, b := range p.blocks {
		if top := p.cardStart(i); b.dish.isPriceOnly() && top < i {
			if loose++; p.blocks[top].level > 0 || p.blocks[top].bold {
				headed++
			}
		}
	}
	// Where most prices have a heading of their own, the headings are the dishes.
	byHeading := 3*headed > 2*loose
	var last *dishLine
	for i, b := range p.blocks {
		if !b.dish.isPriceOnly() {
			last = nil
			continue
		}
		if last == nil {
			last = p.continued(i)
		}
		if last == nil {
			name := p.nameAbove(i, byHeading)
			if name < 0 || !p.blocks[i].dish.isPriceOnly() {
				continue
			}
			last = &p.blocks[name].dish
			last.name, last.description = splitDescription(p.blocks[name].text)
			for j := name + 1; j < i; j++ {
				last.description += "\n" + p.blocks[j].text
				p.blocks[j] = block{}
			}
		}
		if len(last.price) < longestLine {
			last.price = strings.TrimSpace(last.price + "\n" + b.dish.price) // One size a line.
		}
		p.blocks[i] = block{taken: true}
	}
}

var barePrice = regexp.MustCompile(`^(.*[\pL)]) (\d{1,3}(?:[.,]\d)?)((?: ?\([^)]*\))*)$`)

// barePrices reads "Mixed grill 14" as a dish and its price, on a page where most prices are written so.
func (p *page) barePrices() []Note {
	const fewest = 3
	var bare []*block
	others, names := 0, map[string]bool{}
	for i := range p.blocks {
		if b := &p.blocks[i]; b.dish.price != "" || b.table != nil {
			others++
		} else if isName(b.text) && barePrice.MatchString(b.text) && cell.Statements(b.text) == nil && !strings.Contains(b.text, ":") && b.level == 0 {
			bare, names[barePrice.ReplaceAllString(b.text, "$1")] = append(bare, b), true
		} else if b.bullet {
			others++
		}
	}
	// "Combo 1" and "Combo 2" are one name, and no prices.
	if len(names) < fewest || len(names) <= others {
		return nil
	}
	for _, b := range bare {
		b.dish, _ = splitDishLine(barePrice.ReplaceAllString(b.text, "$1$3 - $2"))
	}
	return []Note{{Line: bare[0].line, Text: "a number that ends a line is read as a price"}}
}

// sharePrices makes a heading of a line such as "Lunch specials $10.95", and gives its price to the list under it.
func (p *page) sharePrices() {
	for i := range p.blocks {
		title := &p.blocks[i]
		if title.bullet || !strings.HasSuffix(strings.ToLower(title.dish.name), "s") || !course.IsHeading(title.dish.name) {
			continue
		}
		var listed []*block
		for j := i + 1; j < len(p.blocks); j++ {
			b := &p.blocks[j]
			name, _ := splitDescription(numbering.ReplaceAllString(b.text, ""))
			bare, _, _ := strings.Cut(name, " (")
			if (b.bullet || numbering.MatchString(b.text)) && b.dish.price == "" && isName(name) && !IsDescription(bare) && !strings.Contains(name, ":") {
				listed = append(listed, b)
			} else if !b.taken {
				break
			}
		}
		// A list without a meal in it holds toppings.
		if len(listed) < 2 || !slices.ContainsFunc(listed, func(b *block) bool { return course.Dish(b.text, course.Undecided) == course.Meal }) {
			continue
		}
		for _, b := range listed {
			b.dish.name, b.dish.description = splitDescription(numbering.ReplaceAllString(b.text, ""))
			b.dish.price = title.dish.price
		}
		*title = block{line: title.line, text: title.dish.name, level: cmp.Or(title.level, plainLevel)}
	}
}

// standsAlone matches what reads like a size but can be a dish: "Party tray", unlike "Half tray" or "Large".
var standsAlone = regexp.MustCompile(`(?i)^(?:(?:party|family|jumbo|mini|big|giant|personal|individual) (?:tray|platter|box|plate|pizza|bowl)|pizza)\b`)

// continued returns the dish that a size and price under a priced line and its description belong to, or nil.
// A line that can be a dish is made one, so that it inherits no diet or allergens from above.
func (p *page) continued(price int) *dishLine {
	line := &p.blocks[price].dish
	amounts := prices(line.price)
	start := p.cardStart(price)
	if len(amounts) == 0 || !cell.HasLetter(line.price[:amounts[0].Start]) ||
		slices.ContainsFunc(p.blocks[start:price], func(b block) bool { return b.level > 0 || b.bold || !IsDescription(b.text) }) {
		return nil
	}
	var above *dishLine
	if start > 0 && p.blocks[start-1].dish.name != "" && (start == price || !p.blocks[start].afterGap) {
		above = &p.blocks[start-1].dish
	}
	if !standsAlone.MatchString(line.price) || above != nil && cell.SizeKey(above.price) != "" {
		return above
	}
	line.name, line.price = strings.TrimRight(line.price[:amounts[0].Start], " :-–—"), line.price[amounts[0].Start:]
	return nil
}

// cardStart returns the first of the few lines above a price that may belong to it.
func (p *page) cardStart(price int) int {
	const reach = 4
	start := price
	for start > max(0, price-reach) {
		if above := p.blocks[start-1]; above.dish.price != "" || above.table != nil || above.taken {
			break
		}
		if start--; p.blocks[start].level > 0 || p.blocks[start].bold {
			break
		}
	}
	return start
}

// nameAbove returns the line that names the dish whose price this is, or -1.
func (p *page) nameAbove(price int, byHeading bool) int {
	start := p.cardStart(price)
	if top := p.blocks[start]; start < price && byHeading && (top.level > 0 || top.bold) && isName(top.text) && (start == price-1 || !course.IsHeading(top.text)) {
		return start
	}
	name := -1
	for i := price - 1; i >= start; i-- {
		if text := p.blocks[i].text; isName(text) && !IsDescription(text) {
			return i
		} else if isName(text) {
			name = i
		}
	}
	return name
}
