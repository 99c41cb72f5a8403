package menufile

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/plateful/plateful/internal/food"
	"github.com/plateful/plateful/internal/menufile/cell"
)

// fromCents reads a whole amount as a count of the currency's smallest unit.
func fromCents(price *food.Money) {
	if _, fraction, _ := strings.Cut(price.Number(), "."); strings.Trim(fraction, "0") == "" {
		for range fraction {
			price.Minor /= 10
		}
	}
}

// settlePrices puts every price in the menu's one currency.
func (r *reader) settlePrices() {
	counts := map[string]int{}
	var amounts []int64
	whole := true
	for _, d := range r.dishes {
		for _, size := range d.Sizes {
			if size.Price != nil {
				counts[size.Price.Currency]++
				amounts = append(amounts, size.Price.In("").Minor)
				whole = whole && size.Price.In("").Minor%100 == 0
			}
		}
	}
	delete(counts, "")
	named := ""
	for _, code := range slices.Sorted(maps.Keys(counts)) {
		if counts[code] > counts[named] {
			named = code
		}
	}
	currency := cmp.Or(r.answers.currency, named, r.document.Currency)
	r.currency = currency
	cents := r.answers.prices == inCents || r.answers.prices == "" && r.pricedInCents(whole, amounts, currency)
	for _, d := range r.dishes {
		for i, size := range d.Sizes {
			if size.Price == nil {
				continue
			}
			if own := size.Price.Currency; own != "" && own != named && own != currency {
				d.doubt(otherCurrency, size.Price.String())
				d.Sizes[i].Price = nil
				continue
			}
			if *size.Price = size.Price.In(currency); cents {
				fromCents(size.Price)
			}
		}
	}
}

// pricedInCents decides whether a program's whole numbers are cents, and says so where it may be wrong.
func (r *reader) pricedInCents(whole bool, amounts []int64, currency string) bool {
	const dearest = 200_00 // A typical price above this is either in cents or in a currency of small units.
	if !whole || !r.document.Numeric || len(amounts) == 0 {
		return false
	}
	slices.Sort(amounts)
	typical := food.Money{Minor: amounts[len(amounts)/2]}
	example := typical
	fromCents(&example)
	at := r.dishes[0].place
	switch largeUnits := cell.SetOf("USD, EUR, GBP, CHF, CAD, AUD, NZD")[currency]; {
	case typical.Minor < dearest:
	case r.document.Platform || largeUnits && typical.Minor > 2*dearest:
		r.remark(at, Setting{Key: Prices, Value: asWritten}, "prices are read as cents, so %s is %s", typical, example.Number())
		return true
	case currency == "" || largeUnits:
		r.remark(at, Setting{Key: Prices, Value: inCents}, "prices are read as written, so %s is not %s", typical, example.Number())
	}
	return false
}
