package main

import (
	"context"
	"fmt"
	"log"
	"time"

	"github.com/plateful/plateful/internal/milp"
	"github.com/plateful/plateful/solver"
)

const (
	peerLimit = 10 * time.Second
	// The paper's pessimistic program is too large to be worth trying past this many members.
	maxPlainMembers = 130
)

// compare runs the peer on the first problem of each kind, and fails if the two disagree.
func compare() error {
	peer, err := milp.Find()
	if err != nil {
		return err
	}
	fmt.Printf("| Program | Model | Proven by %s | %[1]s | Plateful | Ratio |\n| --- | --- | --- | --- | --- | --- |\n", peer.Name)
	for _, form := range []string{"the paper's", "tightened"} {
		for _, model := range []solver.Model{solver.Optimistic, solver.Pessimistic} {
			var theirs, ours []time.Duration
			proven := 0
			for _, k := range kinds {
				program := milp.Program{Problem: k.problem(1), Model: model, Tight: form == "tightened"}
				if !program.Tight && len(program.Problem.Members) > maxPlainMembers {
					continue
				}
				their, our, err := race(peer, program)
				if err != nil {
					return fmt.Errorf("%s, %s: %w", k, model, err)
				}
				log.Printf("%s, %s, %s: %s against %s", k, model, form, ms(their), ms(our))
				if theirs, ours = append(theirs, their), append(ours, our); their < peerLimit {
					proven++
				}
			}
			their, our := geometricMean(theirs), geometricMean(ours)
			fmt.Printf("| %s | %s | %d of %d | %s | %s | %.0f× |\n", form, model, proven, len(theirs), ms(their), ms(our), float64(their)/float64(our))
		}
	}
	return nil
}

// race returns the peer's processor time, so that a busy machine does not count against
// it, and the median of five of our calls by the clock. No proof counts as the limit.
func race(peer milp.Peer, program milp.Program) (theirs, ours time.Duration, err error) {
	var times []time.Duration
	var s solver.Solution
	for range 5 {
		result, took, err := timed(program.Problem, solver.Options{Only: program.Model}, peerLimit)
		if err != nil {
			return 0, 0, err
		}
		if times, s = append(times, took), result.Optimistic; program.Model == solver.Pessimistic {
			s = result.Pessimistic
		}
	}
	ctx, cancel := context.WithTimeout(context.Background(), 3*peerLimit)
	defer cancel()
	outcome, err := peer.Run(ctx, program, peerLimit)
	if err != nil || !outcome.Proven {
		return peerLimit, median(times), err
	}
	if size := program.Problem.Size(outcome.Order); size > s.Size || int64(size) < s.LowerBound {
		return 0, 0, fmt.Errorf("%s proves %d, but the solver finds %d to %d", peer.Name, size, s.LowerBound, s.Size)
	}
	return min(outcome.CPU, peerLimit), median(times), nil
}
