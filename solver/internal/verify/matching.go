package verify

import "slices"

// matching gives servings to people along shortest augmenting paths.
type matching struct {
	table    *Table
	fans     [][]int  // by dish: the kinds that accept it, pickiest first
	full     []int    // by dish: how many of its first fans need nothing more
	hunger   []int    // by kind
	held     [][]hold // by kind
	via      []step   // by dish: how the current search reached it
	searches int
	searched []int // the dishes that the last search reached
}

type hold struct{ dish, servings int }

// step says that a kind can give up a dish for the dish from.
type step struct {
	search, from, kind int
	dead               bool // no hungry person can be reached from here
}

func newMatching(t *Table) *matching {
	dishes, kinds := len(t.stock), len(t.kinds)
	m := &matching{
		table: t, fans: make([][]int, dishes), full: make([]int, dishes), via: make([]step, dishes),
		hunger: make([]int, kinds), held: make([][]hold, kinds),
	}
	byChoice := make([]int, kinds)
	for k := range byChoice {
		byChoice[k] = k
		for _, dish := range t.kinds[k].dishes {
			m.full[dish]++
		}
	}
	for dish, count := range m.full {
		m.fans[dish] = make([]int, 0, count)
	}
	slices.SortFunc(byChoice, func(a, b int) int { return len(t.kinds[a].dishes) - len(t.kinds[b].dishes) })
	for _, k := range byChoice {
		for _, dish := range t.kinds[k].dishes {
			m.fans[dish] = append(m.fans[dish], k)
		}
	}
	m.reset()
	return m
}

func (m *matching) reset() {
	clear(m.full)
	clear(m.via)
	for k, kind := range m.table.kinds {
		m.hunger[k], m.held[k] = kind.demand, m.held[k][:0]
	}
}

// handOut gives away servings of a dish, and reports whether they all found a taker.
func (m *matching) handOut(dish, servings int) bool {
	for servings > 0 {
		end, taker := m.search(dish)
		if taker < 0 {
			for _, reached := range m.searched {
				m.via[reached].dead = true
			}
			return false
		}
		amount := min(servings, m.hunger[taker])
		for d := end; d != dish; d = m.via[d].from {
			amount = min(amount, *m.holding(m.via[d].kind, d))
		}
		for d := end; d != dish; d = m.via[d].from {
			*m.holding(m.via[d].kind, d) -= amount
			*m.holding(m.via[d].kind, m.via[d].from) += amount
		}
		*m.holding(taker, end) += amount
		m.hunger[taker] -= amount
		servings -= amount
	}
	return true
}

// search finds a dish that a hungry kind accepts and that swaps can free. The kind is -1 if there is none.
func (m *matching) search(start int) (end, taker int) {
	m.searches++
	m.via[start].search = m.searches
	m.searched = append(m.searched[:0], start)
	if taker := m.hungryFan(start); taker >= 0 {
		return start, taker
	}
	for head := 0; head < len(m.searched); head++ {
		from := m.searched[head]
		for _, k := range m.fans[from] {
			for _, held := range m.held[k] {
				if via := &m.via[held.dish]; held.servings > 0 && via.search != m.searches && !via.dead {
					*via = step{search: m.searches, from: from, kind: k}
					if taker := m.hungryFan(held.dish); taker >= 0 {
						return held.dish, taker
					}
					m.searched = append(m.searched, held.dish)
				}
			}
		}
	}
	return 0, -1
}

func (m *matching) hungryFan(dish int) int {
	for fans := m.fans[dish]; m.full[dish] < len(fans); m.full[dish]++ {
		if k := fans[m.full[dish]]; m.hunger[k] > 0 {
			return k
		}
	}
	return -1
}

func (m *matching) holding(k, dish int) *int {
	at := slices.IndexFunc(m.held[k], func(h hold) bool { return h.dish == dish })
	if at < 0 {
		at, m.held[k] = len(m.held[k]), append(m.held[k], hold{dish: dish})
	}
	return &m.held[k][at].servings
}
