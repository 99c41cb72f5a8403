package plan

import "testing"

func TestPapersFirstExample(t *testing.T) {
	plan := mustMake(t, luigis(t))
	for _, said := range [][2]string{
		{plan.Optimistic.text(), "1 × Margherita (serves 3); 1 × Chicken burger"},
		{plan.Facts(plan.Optimistic), "4 servings · none left over · $29"},
		{plan.Optimistic.Advice(), "Set 1 named plate aside and the rest is safe to self-serve."},
		{plan.Optimistic.SetAside()[0].Eater, "p4"},
		{plan.Safe.text(), "2 × Margherita (serves 3)"},
		{plan.Facts(plan.Safe), "6 servings · 2 left over · $40"},
		{plan.RatioText(), "1.5× the food"},
		{plan.Safe.Advice(), "Enough for everyone, whoever goes first."},
		{plan.ProofText(plan.SafeAlone), "Both are proven smallest."},
	} {
		if said[0] != said[1] {
			t.Errorf("got %q, want %q", said[0], said[1])
		}
	}
}
