package main

import (
	"fmt"
	"runtime"
	"slices"
	"time"

	"github.com/plateful/plateful/internal/synthetic"
	"github.com/plateful/plateful/solver"
)

// families times the proof of both orders, with a limit of one second.
func families(seeds int) error {
	fmt.Println("| Members × dishes | Both proven | Median | Slowest |\n| --- | --- | --- | --- |")
	var small []time.Duration
	for _, k := range kinds {
		var times []time.Duration
		proven := 0
		for seed := range seeds {
			p := k.problem(seed + 1)
			result, took, err := timed(p, solver.Options{}, time.Second)
			if err != nil {
				return fmt.Errorf("%s, seed %d: %w", k, seed+1, err)
			}
			if result.Optimistic.Optimal && result.Pessimistic.Optimal {
				proven++
			}
			if times = append(times, took); len(p.Members) <= 30 {
				small = append(small, took)
			}
		}
		fmt.Printf("| %s | %d of %d | %s | %s |\n", k, proven, seeds, ms(median(times)), ms(slices.Max(times)))
	}
	fmt.Printf("\nUp to 30 members, the median is %s.\n\n", ms(median(small)))
	return nil
}

// scale solves large problems from diets, and then the same with every member ten times over.
// It runs first, so that the memory taken from the system is its own.
func scale() error {
	fmt.Println("| Members × dishes | Time | Largest gap to the bound | Memory |\n| --- | --- | --- | --- |")
	for _, copies := range []int{1, 10} {
		for _, family := range []synthetic.Family{synthetic.Office, synthetic.Trays} {
			var times []time.Duration
			gap := 0.0
			for seed := range 3 {
				p := kind{family, 10_000, 300}.problem(seed + 1)
				p.Members = slices.Repeat(p.Members, copies)
				result, took, err := timed(p, solver.Options{}, time.Second)
				if err != nil {
					return err
				}
				times = append(times, took)
				for _, s := range []solver.Solution{result.Optimistic, result.Pessimistic} {
					gap = max(gap, float64(s.Size)/float64(s.LowerBound)-1)
				}
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			fmt.Printf("| %s | %s | %.2f%% | %d MB |\n", kind{family, copies * 10_000, 300}, ms(slices.Max(times)), 100*gap, memory.Sys>>20)
		}
	}
	fmt.Println()
	return nil
}

// deadlines reports how late an answer comes for problems too hard to finish.
func deadlines() error {
	fmt.Println("| Members × dishes | Longest overrun |\n| --- | --- |")
	for _, k := range []kind{
		{synthetic.Poll, 2000, 400}, {synthetic.Triples, 600, 1500}, {synthetic.Mixed, 1000, 200},
		{synthetic.Office, 10_000, 300}, {synthetic.Mixed, 10_000, 300},
	} {
		p := k.problem(1)
		var overrun time.Duration
		for _, limit := range []time.Duration{1, 10, 50, 200, 500} {
			_, took, err := timed(p, solver.Options{}, limit*time.Millisecond)
			if err != nil {
				return err
			}
			overrun = max(overrun, took-limit*time.Millisecond)
		}
		fmt.Printf("| %s | %s |\n", k, ms(overrun))
	}
	fmt.Println()
	return nil
}
