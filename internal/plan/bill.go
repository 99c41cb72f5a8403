package plan

import (
	"cmp"
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"github.com/plateful/plateful/internal/food"
)

// Bill is an order's cost, split. Its JSON may be stored.
type Bill struct {
	Food  food.Money `json:"food"`
	Fees  food.Money `json:"fees"`
	Tip   food.Money `json:"tip"`
	Total food.Money `json:"total"`
	// Shares add up to Total exactly.
	Shares []Share `json:"shares"`
}

// Share is what one member owes, for themselves and their guests.
type Share struct {
	Payer  string     `json:"payer"`
	Guests int        `json:"guests,omitempty"`
	Amount food.Money `json:"amount"`
}

// Bill splits the order and the charges among those it feeds, by appetite. Leftovers and spare
// portions are shared the same way. Odd cents fall to those whom rounding down spared most.
func (o Order) Bill(charges Charges) (Bill, error) {
	if len(o.Plates) == 0 {
		return Bill{}, errors.New("nobody is eating, so there is no bill to split")
	}
	cost := cmp.Or(charges.Total, o.Cost)
	if cost == nil {
		return Bill{}, fmt.Errorf(`%s no price; give the receipt's amount, such as "total 84.20"`,
			Count(o.Unpriced, "dish has", "dishes have"))
	}
	code := cmp.Or(o.Currency(), charges.currency())
	var bill Bill
	var faults [3]error
	bill.Food, faults[0] = Charge{Amount: cost}.on(food.Money{Currency: code})
	bill.Fees, faults[1] = charges.Fees.on(bill.Food)
	bill.Tip, faults[2] = charges.Tip.on(bill.Food)
	if err := cmp.Or(faults[:]...); err != nil {
		return Bill{}, err
	}
	bill.Total = food.Money{Minor: bill.Food.Minor + bill.Fees.Minor + bill.Tip.Minor, Currency: code}

	var appetites []int64
	place := map[string]int{}
	for _, plate := range o.Plates {
		payer := cmp.Or(plate.Host, plate.Eater)
		if _, seen := place[payer]; !seen {
			place[payer] = len(appetites)
			appetites, bill.Shares = append(appetites, 0), append(bill.Shares, Share{Payer: payer})
		}
		if plate.Host != "" {
			bill.Shares[place[payer]].Guests++
		}
		for _, helping := range plate.Helpings {
			appetites[place[payer]] += int64(helping.Amount)
		}
	}
	for i, minor := range apportion(bill.Total.Minor, appetites) {
		bill.Shares[i].Amount = food.Money{Minor: minor, Currency: code}
	}
	return bill, nil
}

// Currency returns the code of the order's prices, or "" when it names none.
func (o Order) Currency() string {
	for _, line := range o.Lines {
		if line.Price != nil {
			return line.Price.Currency
		}
	}
	return ""
}

// apportion splits total by the method of largest remainders, the earlier first among equals.
func apportion(total int64, weights []int64) []int64 {
	var sum int64
	for _, weight := range weights {
		sum += weight
	}
	parts, remainders, turns := make([]int64, len(weights)), make([]int64, len(weights)), make([]int, len(weights))
	odd := total
	for i, weight := range weights {
		parts[i], remainders[i] = mulDiv(total, weight, sum)
		turns[i] = i
		odd -= parts[i]
	}
	slices.SortStableFunc(turns, func(a, b int) int { return cmp.Compare(remainders[b], remainders[a]) })
	for _, i := range turns[:odd] {
		parts[i]++
	}
	return parts
}

// mulDiv divides a×b by c without overflow on the way. None may be negative, nor b above c.
func mulDiv(a, b, c int64) (quotient, remainder int64) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	q, r := bits.Div64(high, low, uint64(c))
	return int64(q), int64(r)
}
