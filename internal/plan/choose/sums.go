package choose

import "math/big"

// sums knows which weights a number of dishes can add up to. It is exact for weights of a few
// dishes, and takes every larger multiple of their common divisor to be reachable.
type sums struct {
	unit, limit int64
	reachable   big.Int
}

func newSums(dishes []Dish, target int64) sums {
	const dishesCovered, mostBits = 4, 1 << 16
	var s sums
	var heaviest int64
	for _, dish := range dishes {
		s.unit, heaviest = gcd(s.unit, dish.Weight), max(heaviest, dish.Weight)
	}
	s.unit = max(s.unit, 1)
	s.limit = min(min(target, dishesCovered*heaviest)/s.unit, mostBits)
	var mask, shifted big.Int
	mask.Sub(mask.SetBit(&mask, int(s.limit)+1, 1), big.NewInt(1))
	s.reachable.SetInt64(1)
	for _, dish := range dishes {
		if s.has(dish.Weight) {
			continue
		}
		for shift := dish.Weight / s.unit; shift <= s.limit; shift *= 2 {
			s.reachable.Or(&s.reachable, shifted.And(shifted.Lsh(&s.reachable, uint(shift)), &mask))
		}
	}
	return s
}

// has expects a multiple of the dishes' common divisor.
func (s *sums) has(weight int64) bool {
	weight /= s.unit
	return weight > s.limit || weight >= 0 && s.reachable.Bit(int(weight)) == 1
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
