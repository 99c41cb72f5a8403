// Package solver finds the smallest food order that feeds a group. It implements
// "Menu Selection: A Computational Approach to Minimizing Food Waste" by Haris Aziz,
// Nicholas Mattei, Shivika Narang and Sanjukta Roy.
//
// A [Problem] lists dishes, each serving some number of people, and members, each
// accepting some of the dishes. An [Order] can be valid under two models:
//
//   - [Optimistic]: everyone is fed when the plates are handed out.
//   - [Pessimistic]: everyone is fed whoever goes first and whatever they take.
//
// [Problem.Solve] finds the best order under each, [Problem.Serve] says who gets which
// plate, and [Problem.Judge] tells how good an order from elsewhere is.
//
// Dishes and members are referred to by their index in the problem. A member with a
// demand of d behaves as d members who each need one serving. Members who accept
// nothing are reported, and count neither for nor against an order.
//
// The package does no I/O, never changes its arguments, and is safe for concurrent use.
package solver
