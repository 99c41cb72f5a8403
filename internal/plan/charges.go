package plan

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/plateful/plateful/internal/food"
)

// Charges is what a bill needs beyond the order. Its JSON may be stored.
type Charges struct {
	// Total replaces the cost of the food, for when prices are missing or the receipt differs.
	// Fees and Tip still come on top.
	Total *food.Money `json:"total,omitempty"`
	Fees  Charge      `json:"fees,omitzero"`
	Tip   Charge      `json:"tip,omitzero"`
}

// Charge is an amount, a part of the food's cost, or both. The zero value is no charge.
type Charge struct {
	Amount *food.Money `json:"amount,omitempty"`
	// Millionths of the food's cost: 10% is 100,000.
	Millionths int64 `json:"millionths,omitempty"`
}

const (
	million        = 1_000_000
	longestCharges = 500
)

// on returns the charge for food of this cost, rounded half up.
func (c Charge) on(cost food.Money) (food.Money, error) {
	if c.Millionths < 0 || c.Millionths > million || c.Amount != nil && c.Amount.Minor < 0 {
		return food.Money{}, errors.New("a charge cannot be negative, or more than 100%")
	}
	part, remainder := mulDiv(cost.Minor, c.Millionths, million)
	charge := food.Money{Minor: part + 2*remainder/million, Currency: cost.Currency}
	if c.Amount == nil {
		return charge, nil
	}
	amount, err := inCurrency(*c.Amount, cost.Currency)
	charge.Minor += amount.Minor
	return charge, err
}

func (c Charges) currency() string {
	for _, amount := range []*food.Money{c.Total, c.Fees.Amount, c.Tip.Amount} {
		if amount != nil && amount.Currency != "" {
			return amount.Currency
		}
	}
	return ""
}

var percent = regexp.MustCompile(`(?i)^(\d{1,3})(?:[.,](\d{1,4}))?\s*(?:%|percent)$`)

// ParseCharge reads "4.99", "$5" or "12.5%". An amount is in the given currency unless it names
// another. Empty text is no charge.
func ParseCharge(text, currency string) (Charge, error) {
	if text = strings.TrimSpace(text); text == "" {
		return Charge{}, nil
	}
	if parts := percent.FindStringSubmatch(text); parts != nil {
		millionths, _ := strconv.ParseInt(parts[1]+(parts[2] + "0000")[:4], 10, 64)
		if millionths > million {
			return Charge{}, fmt.Errorf("%s is more than the food itself; the most is 100%%", food.Quote(text))
		}
		return Charge{Millionths: millionths}, nil
	}
	amount, err := food.ParseMoneyIn(text, currency)
	if err != nil {
		return Charge{}, fmt.Errorf("%s is not an amount or a percentage; write one such as 4.50 or 10%%", food.Quote(text))
	}
	return Charge{Amount: &amount}, nil
}

var chargeWord = regexp.MustCompile(`(?i)\b(?:(total|receipt)|(tips?|gratuity)|(?:delivery|service)(?: (?:fees?|charge))?|fees?|tax|vat)\b`)

// ParseCharges reads "fees 4.99, tip 10%", "15% tip" or "total 84.20". Delivery, service and tax
// are fees, and add up. Amounts are read as ParseCharge reads them.
func ParseCharges(text, currency string) (Charges, error) {
	const example = `write it like "fees 4.99, tip 10%", with "total 84.20" if the food cost something else`
	if len(text) > longestCharges {
		return Charges{}, errors.New("that is too long; " + example)
	}
	var charges Charges
	words, values := chargeWord.FindAllStringSubmatch(text, -1), chargeWord.Split(text, -1)
	for i, value := range values {
		value = strings.Trim(value, " \t\r\n,;:=+")
		value = strings.TrimSuffix(strings.TrimPrefix(value, "and "), " and")
		values[i] = strings.Trim(value, " ,;")
	}
	// Every amount follows its word, or every amount comes before it.
	if values[0] == "" {
		values = values[1:]
	} else if values[len(values)-1] != "" {
		return Charges{}, fmt.Errorf("%s does not say what each amount is for; %s", food.Quote(text), example)
	}
	for i, word := range words {
		if values[i] == "" {
			return Charges{}, fmt.Errorf("%s needs an amount; %s", food.Quote(word[0]), example)
		}
		charge, err := ParseCharge(values[i], currency)
		switch isTotal, isTip := word[1] != "", word[2] != ""; {
		case err != nil:
		case isTotal && (charge.Amount == nil || charges.Total != nil):
			err = errors.New("the total is one amount; " + example)
		case isTotal:
			charges.Total = charge.Amount
		case isTip && charges.Tip != Charge{}:
			err = errors.New("that gives two tips; " + example)
		case isTip:
			charges.Tip = charge
		default:
			err = charges.Fees.add(charge)
		}
		if err != nil {
			return Charges{}, err
		}
	}
	return charges, nil
}

func (c *Charge) add(other Charge) error {
	c.Millionths += other.Millionths
	if c.Amount == nil || other.Amount == nil {
		c.Amount = cmp.Or(c.Amount, other.Amount)
		return nil
	}
	code := cmp.Or(c.Amount.Currency, other.Amount.Currency)
	sum, err := Charge{Amount: other.Amount}.on(food.Money{Currency: code})
	sum.Minor += c.Amount.In(code).Minor
	c.Amount = &sum
	return err
}
