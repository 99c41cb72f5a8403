package cli

import (
	"encoding/json"
	"io"
)

// writeJSON writes what every --json flag prints: one indented document.
func writeJSON[T any](w io.Writer, document T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(document)
}
