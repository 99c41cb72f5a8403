package food

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/plateful/plateful/internal/match"
)

// Words returns the folded words of text with one space between them and no punctuation. "&" reads as "and".
func Words(text string) string {
	var words strings.Builder
	words.Grow(len(text))
	gap := false
	for _, r := range match.Fold(strings.ReplaceAll(text, "&", " and ")) {
		switch {
		case r == '\'':
		case unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.Is(unicode.Mc, r) ||
			unicode.Is(unicode.Mn, r) && !unicode.Is(unicode.Variation_Selector, r):
			if gap && words.Len() > 0 {
				words.WriteByte(' ')
			}
			words.WriteRune(r)
			gap = false
		default:
			gap = true
		}
	}
	return words.String()
}

// Quote returns someone's text as it appears in a message: quoted, short, and with control characters escaped.
func Quote(text string) string {
	const longest = 60
	text = strings.TrimSpace(text)
	count := 0
	for i := range text {
		if count++; count > longest {
			return strconv.Quote(text[:i] + "…")
		}
	}
	return strconv.Quote(text)
}
