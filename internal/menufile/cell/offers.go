package cell

import (
	"regexp"
	"slices"
	"strings"

	"github.com/plateful/plateful/internal/food"
)

// Offer is one price of a cell, with the size and serving count written beside it.
type Offer struct {
	Size   string
	Serves int
	Price  *food.Money
}

// Amount is where a price stands in a text.
type Amount struct {
	Start, End int
	Money      food.Money
	// Signed is set when it has a currency, and Decimal when it has cents.
	Signed, Decimal bool
}

var (
	number     = regexp.MustCompile(`\d+(?:[.,'’\x{a0}\x{202f}]\d+)*(?:[.,/]-)?`)
	signBefore = regexp.MustCompile(`(?:[A-Z]{0,2}\p{Sc}|\b\pL{1,4}\.?)[ \x{a0}]?$`)
	signAfter  = regexp.MustCompile(`^[ \x{a0}]?(?:\p{Sc}|\pL+)`)
	cents      = regexp.MustCompile(`[.,/](?:\d\d|-)$`)
	perPerson  = SetOf("per person, pp, p p, a pers, a persona, per persona, por persona, pro person, par personne, per persoon, per head, per guest, person, individual")
	priceNoise = SetOf("each, ea, only, price, from, ab, starting at, to, or, and, per order, per portion, per serving, per plate")
)

// Amounts finds the numbers in text that can be prices, passing over measures and serving counts.
func Amounts(text, currency string) (amounts []Amount) {
	if !HasDigit(text) {
		return nil
	}
	var taken [][]int
	if mayMeasure(text) {
		// In "M 10 L 12" the ten is no number of litres.
		taken = slices.DeleteFunc(measure.FindAllStringIndex(text, -1), func(span []int) bool {
			return strings.HasSuffix(text[:span[1]], " L") && strings.HasSuffix(text[:span[0]], "M ")
		})
	}
	for _, statement := range Statements(text) {
		taken = append(taken, []int{statement.start, statement.end})
	}
	from := 0
	for _, at := range number.FindAllStringIndex(text, 4*MostSizes) {
		amount := Amount{Start: at[0], End: at[1], Decimal: cents.MatchString(text[at[0]:at[1]])}
		if amount.Start < from {
			continue
		}
		if money, length := signedNumber(text[at[0]:at[1]], text[at[1]:]); length > 0 {
			amount.Money, amount.Signed, amount.End = money, true, at[0]+length
			amounts, from = append(amounts, amount), amount.End
			continue
		}
		before := signBefore.FindString(text[max(from, at[0]-8):at[0]])
		after := signAfter.FindString(text[at[1]:])
		if isSign(before) {
			amount.Start, amount.Signed = at[0]-len(before), true
		} else if slices.ContainsFunc(taken, func(span []int) bool { return span[0] <= at[0] && at[0] < span[1] }) {
			continue
		} else if rest := text[at[1]+len(after):]; isSign(after) && (rest == "" || !HasDigit(rest[:1])) {
			amount.End, amount.Signed = at[1]+len(after), true
		}
		var err error
		if amount.Money, err = food.ParseMoneyIn(text[amount.Start:amount.End], currency); err == nil {
			amounts, from = append(amounts, amount), amount.End
		}
	}
	return amounts
}

var signWithin = regexp.MustCompile(`^(?:€\d\d\b|p\b|¢)`)

// signedNumber reads "80p", "99¢" and "16€50" from a number and the text after it. The length is 0 for anything else.
func signedNumber(digits, after string) (money food.Money, length int) {
	sign := signWithin.FindString(after[:min(len(after), 8)])
	text := digits + sign
	switch {
	case sign == "p" && len(digits) == 2:
		text = "£0." + digits
	case sign == "¢" && len(digits) == 2:
		text = "$0." + digits
	case !strings.HasPrefix(sign, "€"):
		return money, 0
	}
	money, err := food.ParseMoney(text)
	if err != nil {
		return money, 0
	}
	return money, len(digits + sign)
}

// isSign leaves out the codes that are also words in a dish's name, such as "BOB" and "CUP".
func isSign(text string) bool {
	_, ok := food.ParseCurrency(text)
	return ok && !wordCodes[food.Words(text)]
}

var wordCodes = SetOf("all, bob, cup, gel, mad, mop, pen, sos, top, bam, ron, dop, ang, r, fr, ft, rub")

// IsPrice reports whether a cell holds prices and nothing else of note.
func IsPrice(text string) bool {
	return HasDigit(text) && len(text) < 200 && Offers(text, "") != nil
}

// Offers reads a price cell: "$5.99", "£7.00, Small £5.00", "$11.99 (Half) / $20.99 (Full)".
// It returns nil for a cell without a price, or with words that may change what the price means.
func Offers(text, currency string) []Offer {
	text = PlainNumber(text)
	if money, err := food.ParseMoneyIn(text, currency); err == nil {
		return []Offer{{Price: &money}}
	}
	if strings.HasPrefix(text, "-") || strings.HasPrefix(text, "−") {
		return nil
	}
	amounts := Amounts(text, currency)
	if slices.ContainsFunc(amounts, func(a Amount) bool { return a.Signed || a.Decimal }) {
		amounts = slices.DeleteFunc(amounts, func(a Amount) bool {
			return !a.Signed && !a.Decimal && !standsAlone(text, a)
		})
	}
	if len(amounts) == 0 || len(amounts) > MostSizes {
		return nil
	}
	offers := make([]Offer, len(amounts))
	for i, label := range labels(text, amounts) {
		size, serves := CutServes(trimLabel(label))
		if words := food.Words(size); perPerson[words] && words != "individual" {
			size, serves = "", 1
		} else if priceNoise[words] || words == "" {
			size = ""
		}
		if len(amounts) > 1 && len(size) < 3 && !IsSize(size) && HasLetter(size) {
			return nil // "3x5"
		}
		offers[i] = Offer{size, serves, &amounts[i].Money}
	}
	if only := offers[0]; len(offers) == 1 && only.Size != "" && !IsSize(only.Size) {
		if !amounts[0].Signed && !amounts[0].Decimal {
			return nil
		}
	}
	return offers
}

// standsAlone reports whether a bare number ends its part of the cell, as in "Small 8 / Large 10.50".
func standsAlone(text string, a Amount) bool {
	rest := strings.TrimLeft(text[a.End:], " ")
	return (rest == "" || strings.ContainsAny(rest[:1], "/|;,\n")) && !strings.HasSuffix(text[:a.Start], "(")
}

// labels returns the text that belongs to each amount. Between two amounts it
// is cut at a separator, and without one it goes the way that the first label does.
func labels(text string, amounts []Amount) []string {
	labels := make([]string, len(amounts))
	labels[0] = text[:amounts[0].Start]
	leading := HasLetter(labels[0]) || HasDigit(labels[0])
	if names := SplitSizes(labels[0]); len(names) == len(amounts) && len(names) > 1 {
		return names // "Half/Full: 6/10"
	}
	for i, amount := range amounts[1:] {
		between := text[amounts[i].End:amount.Start]
		cut := separatorIn(between)
		if cut < 0 {
			if cut = len(between); leading {
				cut = 0
			}
		}
		labels[i] += " " + between[:cut]
		labels[i+1] = between[cut:]
	}
	labels[len(labels)-1] += " " + text[amounts[len(amounts)-1].End:]
	return labels
}

// separatorIn returns the place of the separator outside brackets that most likely ends an offer, or -1.
func separatorIn(text string) int {
	depth, comma := 0, -1
	for i, r := range text {
		switch {
		case r == '(':
			depth++
		case r == ')':
			depth = max(0, depth-1)
		case depth > 0:
		case r == ',':
			comma = i
		case strings.ContainsRune("/|;\n", r) && (i == 0 || !HasDigit(text[i-1:i])):
			return i
		}
	}
	return comma
}

// SplitSizes returns the sizes of a list such as "S / M / L", or nil if it is not one.
func SplitSizes(text string) (sizes []string) {
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune("/|;,", r) }) {
		if part = trimLabel(part); !IsSize(part) {
			return nil
		}
		sizes = append(sizes, part)
	}
	return sizes
}
