package solver_test

import (
	"context"
	"fmt"
	"log"

	"github.com/plateful/plateful/solver"
)

// lunch is the paper's first example: three vegetarians, and one member who eats anything.
func lunch() solver.Problem {
	const pizza, burger = 0, 1
	return solver.Problem{
		Dishes: []solver.Dish{
			pizza:  {Name: "pizza", Serves: 3, Price: 2000},
			burger: {Name: "burger", Serves: 1, Price: 900},
		},
		Members: []solver.Member{
			{Name: "p1", Accepts: []int{pizza}},
			{Name: "p2", Accepts: []int{pizza}},
			{Name: "p3", Accepts: []int{pizza}},
			{Name: "p4", Accepts: []int{pizza, burger}},
		},
	}
}

func ExampleProblem_Solve() {
	problem := lunch()
	result, err := problem.Solve(context.Background(), solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("optimistic:", result.Optimistic.Order, result.Optimistic.Size, "servings")
	fmt.Println("pessimistic:", result.Pessimistic.Order, result.Pessimistic.Size, "servings")
	fmt.Println("waste of pessimism:", result.WasteOfPessimism())
	for _, plate := range result.SetAside {
		fmt.Println("set aside:", problem.Dishes[plate.Dish].Name, "for", problem.Members[plate.Member].Name)
	}
	// Output:
	// optimistic: [1 1] 4 servings
	// pessimistic: [2 0] 6 servings
	// waste of pessimism: 1.5
	// set aside: burger for p4
}

func ExampleProblem_Solve_cheapest() {
	problem := lunch()
	problem.Members[3].Demand = 4
	result, err := problem.Solve(context.Background(), solver.Options{Only: solver.Optimistic, Goal: solver.Cheapest})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Optimistic.Order, "costs", result.Optimistic.Cost, "proven:", result.Optimistic.Optimal)
	// Output: [2 1] costs 4900 proven: true
}

func ExampleProblem_Judge() {
	problem := lunch()
	verdict, err := problem.Judge(context.Background(), solver.Order{1, 1}, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("feeds", verdict.FedAtBest, "at best and", verdict.FedAtWorst.Low, "at worst")
	for _, pick := range verdict.Picks {
		fmt.Println(problem.Members[pick.Member].Name, "takes", problem.Dishes[pick.Dish].Name)
	}
	fmt.Println(problem.Members[verdict.Hungry].Name, "goes hungry; add", verdict.Addition.Order)
	// Output:
	// feeds 4 at best and 3 at worst
	// p2 takes pizza
	// p3 takes pizza
	// p4 takes pizza
	// p1 goes hungry; add [1 0]
}

func ExampleProblem_Valid() {
	for _, model := range []solver.Model{solver.Optimistic, solver.Pessimistic} {
		valid, err := lunch().Valid(solver.Order{1, 1}, model)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(model, valid)
	}
	// Output:
	// optimistic true
	// pessimistic false
}

func ExampleProblem_Serve() {
	serving, err := lunch().Serve(context.Background(), solver.Order{2, 0})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(serving.Plates), "plates,", len(serving.SetAside), "set aside")
	// Output: 4 plates, 0 set aside
}
