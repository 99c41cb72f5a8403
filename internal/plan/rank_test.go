package plan

import (
	"strings"
	"testing"

	"github.com/plateful/plateful/internal/food"
)

func TestRank(t *testing.T) {
	var candidates []Candidate
	for _, dish := range []food.Dish{
		{Name: "Bar"}, meal("Grill", 1, 100), meal("Trays", 10, 1000, food.Vegan),
		meal("Market", 1, -1, food.Vegan), meal("Bistro", 1, 1500, food.Vegan), meal("Canteen", 2, 1450, food.Vegan),
	} {
		request := Request{Menu: food.NewMenu(dish)}
		request.join(t, 3, "")
		request.join(t, 1, "vegan")
		candidates = append(candidates, Candidate{dish.Name, request})
	}
	standings, err := Rank(t.Context(), candidates)
	var got strings.Builder
	for _, standing := range standings {
		got.WriteString(standing.Name + ": " + standing.Facts() + "\n")
	}
	want := `Canteen: feeds everyone · none left over · about $7.25 a head
Bistro: feeds everyone · none left over · about $15 a head
Market: feeds everyone · none left over · cost unknown
Trays: feeds everyone · 6 left over · about $2.50 a head
Grill: leaves out 1 person · none left over · about $1 a head
Bar: feeds nobody
`
	if err != nil || got.String() != want {
		t.Errorf("%v\n%s", err, &got)
	}
}
